import { expose, wrap, type Endpoint } from "comlink";
import type { Solve } from "../planning/plan";
import { solveRequest } from "../planning/planner";
import { loadEngine } from "../solver/engines";
import type { PlanListener } from "./connection";

/** The worker's end of the line to `connect`. */
export function serveSolves(endpoint: Endpoint): void {
  const reportPlan = wrap<PlanListener>(endpoint);
  const solve: Solve = (request) =>
    solveRequest(request, loadEngine, (best) => void reportPlan(best));
  expose(solve, endpoint);
}
