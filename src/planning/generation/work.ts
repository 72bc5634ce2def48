import type { Problem } from "../formulation";
import type { Ambition, Means } from "../search-over";
import type { Outline } from "./outline";
import type { Standings } from "./standings";

/** No program is built over routes with more legs than this, which keeps memory under 1 GB. */
export const MOST_LEGS = 400_000;

/** Of the time that is left, for each step that others follow. */
export const SHARE = 0.6;

/** What the steps of one search over generated routes share. */
export interface Work extends Means {
  readonly problem: Problem;
  readonly outline: Outline;
  readonly ambition: Ambition;
  readonly standings: Standings;
}
