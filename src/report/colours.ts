/** The chart colours stay apart for readers who confuse red and green. */
export const COLOURS = {
  title: "#17365D",
  headerFill: "#17365D",
  headerText: "#FFFFFF",
  quiet: "#595959",
  rule: "#BFBFBF",
  fault: "#A4262C",
  load: "#9DC3E6",
  curve: "#0F6CBD",
  tighterCurve: "#8764B8",
  widerCurve: "#00917C",
  current: "#D55E00",
  chosen: "#242424",
} as const;
