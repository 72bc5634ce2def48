import type { Plan, Solve, SolveRequest } from "../src/planning/plan";
import { solveRequest } from "../src/planning/planner";
import { loadEngine } from "../src/solver/engines";

/** Solves in this thread, with the real engines. */
export const solve: Solve = (request) => solveRequest(request, loadEngine);

export async function provenPlan(request: SolveRequest): Promise<Plan> {
  const outcome = await solve(request);
  if (outcome.status !== "optimal") throw new Error(`Expected a proof, got ${outcome.status}`);
  return outcome.plan;
}
