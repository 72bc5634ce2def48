import type { Outcome, Status } from "../planning/plan";

/** One solve of a study. The figures are absent where there is no plan: a hole, never a zero. */
export interface Point {
  readonly status: Status;
  readonly profit?: number;
  readonly gap?: number;
  /** No plan earns more. Present where the profit is not proven. */
  readonly bound?: number;
  readonly teuDays?: number;
  readonly purchasedTeu?: number;
}

export function pointOf(outcome: Outcome): Point {
  if (!outcome.plan) return { status: outcome.status };
  const { profit, teuDays, purchasedTeu } = outcome.plan;
  const { status, gap, bound } = outcome;
  return { status, profit, gap, teuDays, purchasedTeu, ...(status === "feasible" && { bound }) };
}

/** The status of a figure that was derived from several plans. */
export function provenIfAll(outcomes: readonly { readonly status: Status }[]): Status {
  return outcomes.every(({ status }) => status === "optimal") ? "optimal" : "feasible";
}
