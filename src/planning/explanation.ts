import type { Resource } from "../contract/resources";

/** Why there is no plan, and the smallest change that gives one. */
export interface Explanation {
  /** The cause and the cure, in a few sentences of the planner's words. */
  readonly summary: string;
  /** Lowering each Min by `boxes` gives a plan. The largest come first. */
  readonly shortfalls: readonly { readonly market: number; readonly boxes: number }[];
  /** The legs that keep those boxes off. */
  readonly fullLegs: readonly FullLeg[];
  /** Where the fixed TEU-days are at fault: the nearest volumes that have a plan, ascending. */
  readonly reachableTeuDays: readonly number[];
}

export interface FullLeg {
  readonly line: number;
  readonly leg: number;
  readonly resources: readonly Resource["name"][];
}
