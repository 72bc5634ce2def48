import type { Case } from "../../contract/contract";
import { asToday, withSettings } from "../../contract/variants";
import { hasCurrentContract } from "../../contract/terms";
import type { Solve } from "../../planning/plan";
import { pointOf, type Point } from "../../answers/point";

/** A point of a curve may stop at a gap of 0.01%, or at a fifth of the time limit. */
export function forCurve(planned: Case): Case {
  const { gap, timeLimit } = planned.settings;
  return withSettings(planned, { gap: Math.max(gap, 1e-4), timeLimit: timeLimit / 5 });
}

/** Absent where there is no current contract. */
export async function currentPoint(planned: Case, solve: Solve): Promise<Point | undefined> {
  return hasCurrentContract(planned.contract) ? pointOf(await solve(asToday(planned))) : undefined;
}
