import { significant } from "../common/numbers";
import type { Solved } from "./plan";

/** How near an objective is to its bound. */
export function standing(
  objective: number,
  bound: number,
): Pick<Solved, "status" | "bound" | "gap"> {
  if (bound <= objective) return { status: "optimal", bound: significant(objective), gap: 0 };
  // Next to an objective of 0, all of the bound is gap.
  const gap = (bound - objective) / (Math.abs(objective) || bound);
  return { status: "feasible", bound: significant(bound), gap };
}
