import { counted } from "../../common/numbers";
import type { Point } from "../../answers/point";
import type { StudyReport } from "../report";
import type { Field } from "../table";
import { caveat, gapText, money, sentences } from "../words";

/** What each study's file makes. The title comes from the list of studies. */
export type Findings = Omit<StudyReport, "title">;

export const STATUS: Field<Pick<Point, "status">> = ["Status", "text", ({ status }) => status];
export const PROFIT: Field<Point> = ["Profit", "number", ({ profit }) => profit];
export const TEU_DAYS: Field<Point> = ["TEU-days", "number", ({ teuDays }) => teuDays];
export const PURCHASED: Field<Point> = ["Purchased TEU", "number", (point) => point.purchasedTeu];
export const NOTE: Field<Point> = ["Note", "text", caveat];

export const MONEY_NOTE = "Profit is per week, in the currency of your rates.";

/** Says so where a finding rests on solves that were stopped or are not proven. */
export function reliability(points: readonly Pick<Point, "status" | "gap">[]): string {
  const stopped = points.filter(({ status }) => status === "stopped").length;
  const unproven = points.filter(({ status }) => status === "feasible");
  const gaps = unproven.flatMap(({ gap }) => gap ?? []);
  const within =
    gaps.length === unproven.length && `, but within ${gapText(Math.max(0, ...gaps))} of the best`;
  const are = unproven.length === 1 ? "is" : "are";
  return sentences(
    stopped > 0 && `This is partial: ${counted(stopped, "solve")} stopped with no plan.`,
    unproven.length > 0 &&
      `${counted(unproven.length, "figure")} ${are} not proven${within || ""}.`,
  );
}

export function currentNotes(current: Point | undefined): string[] {
  if (!current) return [];
  const doubt = caveat(current);
  return current.profit === undefined
    ? [`The current contract is not on the chart. ${doubt}.`]
    : [sentences(`The current contract earns ${money(current.profit)}.`, doubt && `${doubt}.`)];
}

/** The words for a study with no figure to speak of. */
export function noPlan(points: readonly Pick<Point, "status">[], where: string): string {
  return points.every(({ status }) => status === "infeasible")
    ? `There is no plan ${where}. Solve the case to see why.`
    : `No plan was found ${where}.`;
}
