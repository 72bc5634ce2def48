import { Pool } from "../../src/jobs/pool";
import { solveRequest } from "../../src/planning/planner";
import { loadEngine } from "../../src/solver/engines";

/** The real pool and engines on the test's own thread, since jest cannot start our workers. */
export const pool = new Pool(
  () => ({
    alive: true,
    solve: (request, onPlan) => solveRequest(request, loadEngine, onPlan),
    warm: () => undefined,
    terminate: () => undefined,
  }),
  1,
);
