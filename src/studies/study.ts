import type { Case } from "../contract/contract";
import type { Settings } from "../contract/settings";
import { hasCurrentContract } from "../contract/terms";
import type { Outcome, Solve, Status } from "../planning/plan";
import type { Point } from "./results";

export interface Progress {
  readonly done: number;
  /** It can grow, where early answers decide how many points there are. */
  readonly total: number;
}

/** A study asks for many solves at once, and leaves the queueing to `solve`. */
export interface StudyContext {
  readonly solve: Solve;
  readonly onProgress?: (progress: Progress) => void;
}

/** The study cannot run on this input. The message is for the planner. */
export class UnsuitableCase extends Error {}

/** Counts each piece of work handed to it as one point of progress. */
export type Tracker = <T>(work: Promise<T>) => Promise<T>;

export function tracker({ onProgress }: StudyContext): Tracker {
  let done = 0;
  let total = 0;
  return async (work) => {
    onProgress?.({ done, total: ++total });
    const result = await work;
    onProgress?.({ done: ++done, total });
    return result;
  };
}

export function withSettings({ contract, settings }: Case, changes: Partial<Settings>): Case {
  return { contract, settings: { ...settings, ...changes } };
}

/** A point of a curve may stop at a gap of 0.01%, or at a fifth of the time limit. */
export function forCurve(planned: Case): Case {
  const { gap, timeLimit } = planned.settings;
  return withSettings(planned, { gap: Math.max(gap, 1e-4), timeLimit: timeLimit / 5 });
}

export function pointOf(outcome: Outcome): Point {
  if (!outcome.plan) return { status: outcome.status };
  const { profit, teuDays, purchasedTeu } = outcome.plan;
  return { status: outcome.status, profit, gap: outcome.gap, teuDays, purchasedTeu };
}

/** The status of a figure that was derived from several plans. */
export function provenIfAll(outcomes: readonly { readonly status: Status }[]): Status {
  return outcomes.every(({ status }) => status === "optimal") ? "optimal" : "feasible";
}

/** The case under today's terms. The settings that cannot bear on it go, so that it is solved once. */
export function asToday(planned: Case, model: "current" | "none" = "current"): Case {
  const unused = { teuDays: undefined, purchasePrice: undefined, allowanceChange: 0 };
  return withSettings(planned, { model, ...unused });
}

/** Absent where there is no current contract. */
export async function currentPoint(planned: Case, solve: Solve): Promise<Point | undefined> {
  return hasCurrentContract(planned.contract) ? pointOf(await solve(asToday(planned))) : undefined;
}
