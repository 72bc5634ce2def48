/** Parts a list of days. A comma is a decimal mark if anything else separates them. */
export function splitLegDays(typed: string): string[] {
  const text = typed.replace(/(?<=\d) ?(days?|d)\b/gi, "").trim();
  const parts = text.split(/,?[\s;|/>→+]+|(?<=[\d\s])[-–—](?=[\s>])|(?<=\d)[-–—]/).filter(Boolean);
  return parts.length > 1 ? parts : text.split(",").filter(Boolean);
}
