import type { Point } from "../../answers/point";
import { differenceRange } from "../../report/range";
import type { Field } from "../../report/table";
import { caveat, money, sentences } from "../../report/words";
import type { StudyPlan } from "../study";
import type { PlanPoint } from "./solves";

export const TODAY = "Today";
export const BEST_PLAN = "Best plan";

export const STATUS: Field<Pick<Point, "status">> = ["Status", "text", ({ status }) => status];
export const PROFIT: Field<Point> = ["Profit", "number", ({ profit }) => profit];
export const TEU_DAYS: Field<Point> = ["TEU-days", "number", ({ teuDays }) => teuDays];
export const PURCHASED: Field<Point> = ["Purchased TEU", "number", (point) => point.purchasedTeu];

export const NOTE: Field<PlanPoint> = ["Note", "text", pointNote];

export const ANY_BEST_PLAN_NOTE =
  "Several plans may earn a row's profit. Its other figures are those of one of them, which need not be the one that Solve proposes.";

/** What is in doubt about a point, or why it has no plan. */
export function pointNote(point: PlanPoint): string {
  return point.profit === undefined ? (point.explanation?.summary ?? caveat(point)) : caveat(point);
}

/** A point as the pane lists and saves it. */
export function studyPlan(label: string, point: PlanPoint, today?: Point): StudyPlan {
  const { trades, variant } = point;
  const gain = differenceRange(point, today);
  return { label, point, gain, note: pointNote(point), trades, variant };
}

/** The rows of a study's table that have a plan. */
export function rowPlans<Row extends PlanPoint>(
  rows: readonly Row[],
  label: (row: Row) => string,
  today?: Point,
): StudyPlan[] {
  return rows.flatMap((point, row) =>
    point.trades ? { ...studyPlan(label(point), point, today), row } : [],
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
export function noPlan(points: readonly PlanPoint[], where: string): string {
  if (points.some(({ status }) => status !== "infeasible")) return `No plan was found ${where}.`;
  const cause = points.length === 1 && points[0]?.explanation?.summary;
  return sentences(`There is no plan ${where}.`, cause);
}

/** Why a study has no gains to show. Empty where today's contract has a plan. */
export function noBaseline({ status }: Point): string {
  if (status === "stopped") return "No plan was found for today's slots, so no gain is given.";
  return status === "infeasible" ? "Today's slots allow no plan, so no gain is given." : "";
}
