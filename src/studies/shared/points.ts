import type { Point } from "../../answers/point";
import type { Field } from "../../report/table";
import { caveat, money, sentences } from "../../report/words";

export const STATUS: Field<Pick<Point, "status">> = ["Status", "text", ({ status }) => status];
export const PROFIT: Field<Point> = ["Profit", "number", ({ profit }) => profit];
export const TEU_DAYS: Field<Point> = ["TEU-days", "number", ({ teuDays }) => teuDays];
export const PURCHASED: Field<Point> = ["Purchased TEU", "number", (point) => point.purchasedTeu];
export const NOTE: Field<Point> = ["Note", "text", caveat];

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
