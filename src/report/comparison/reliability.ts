import type { Point } from "../../answers/point";
import { counted } from "../../common/numbers";
import { gapText, sentences } from "../words";

export const MONEY_NOTE = "Profit is per week, in the currency of your rates.";

/** Says so where a finding rests on solves that were stopped or are not proven. */
export function reliability(points: readonly Pick<Point, "status" | "gap">[]): string {
  const stopped = points.filter(({ status }) => status === "stopped").length;
  const unproven = points.filter(({ status }) => status === "feasible");
  const gaps = unproven.flatMap(({ gap }) => (gap === undefined || gap === Infinity ? [] : gap));
  const within =
    gaps.length === unproven.length && `, but within ${gapText(Math.max(0, ...gaps))} of the best`;
  const are = unproven.length === 1 ? "is" : "are";
  return sentences(
    stopped > 0 && `This is partial: ${counted(stopped, "solve")} stopped with no plan.`,
    unproven.length > 0 &&
      `${counted(unproven.length, "figure")} ${are} not proven${within || ""}.`,
  );
}
