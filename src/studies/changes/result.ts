import type { PlanPoint } from "../shared/solves";

export interface ChangesPoint extends PlanPoint {
  /** The most offers that differ from today. */
  readonly changes: number;
}

export interface ChangesStudy {
  readonly today: PlanPoint;
  readonly best: PlanPoint;
  /** From 0 changes to the fewest that earn as much as the best plan. None where there is none. */
  readonly points: readonly ChangesPoint[];
}
