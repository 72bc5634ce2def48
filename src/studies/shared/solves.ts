import { type Answer, profitAnswer, quickAnswer, solveToday } from "../../answers/answer";
import { type Point, pointOf } from "../../answers/point";
import { type StudyContext, tracker } from "../../answers/progress";
import type { Case, SlotTrade } from "../../contract/contract";
import { hasCurrentContract } from "../../contract/terms";
import type { Outcome, Solve } from "../../planning/plan";
import { hurried, roughly } from "./variants";

/** A point with what it takes to save it as a proposal, or to say why it has no plan. */
export interface PlanPoint extends Point {
  /** One per offer. */
  readonly trades?: readonly SlotTrade[];
  /** The case that was solved, where any plan of the best profit was taken. */
  readonly variant?: Case;
  /** Why there is no plan, or which minimums a proposal was valued without. */
  readonly explanation?: Answer["explanation"];
}

/** A `solve` whose every call counts as one point of progress. */
export function trackedSolve(context: StudyContext): Solve {
  const track = tracker(context);
  return (request) => track(context.solve(request));
}

export function planPoint(outcome: Outcome): PlanPoint {
  return { ...pointOf(outcome), trades: outcome.plan?.trades };
}

export function answerPoint({ outcome, explanation }: Answer): PlanPoint {
  return { ...planPoint(outcome), explanation };
}

/** The plan that Solve would propose, or why there is none. */
export async function proposedPoint(variant: Case, solve: Solve): Promise<PlanPoint> {
  return answerPoint(await quickAnswer(variant, solve));
}

/** As `proposedPoint`, for a point whose slots are not shown. */
export async function profitPoint(variant: Case, solve: Solve): Promise<PlanPoint> {
  return { ...answerPoint(await profitAnswer(variant, solve)), variant };
}

/** As `profitPoint`, for one of many: it is hurried, and does not ask why there is no plan. */
export async function curvePoint(variant: Case, solve: Solve): Promise<PlanPoint> {
  return { ...planPoint(await solve({ ...roughly(hurried(variant)), profitOnly: true })), variant };
}

/** What every gain is measured from. With no current contract, that is no exchange. */
export async function todayPoint(planned: Case, solve: Solve): Promise<PlanPoint> {
  return planPoint(await solveToday(planned, solve));
}

/** Absent where there is no current contract. */
export async function currentPoint(planned: Case, solve: Solve): Promise<Point | undefined> {
  return hasCurrentContract(planned.contract) ? todayPoint(planned, solve) : undefined;
}
