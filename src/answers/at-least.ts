import type { Outcome, Plan } from "../planning/plan";
import { standing } from "../planning/standing";

/** An unproven outcome gives way to a better plan for the same case, found by another search. */
export function atLeast(outcome: Outcome, plan: Plan): Outcome {
  if (outcome.status !== "feasible" || plan.profit <= outcome.plan.profit) return outcome;
  return { ...outcome, plan, ...standing(plan.profit, outcome.bound) };
}
