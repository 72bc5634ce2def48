import { expose, wrap, type Endpoint } from "comlink";
import { solveRequest } from "../planning/planner";
import { loadEngine } from "../solver/engines";
import type { PlanListener, Service } from "./connection";
import { rehearsal, REHEARSALS } from "./rehearsal";

/** The worker's end of the line to `connect`. */
export function serveSolves(endpoint: Endpoint): void {
  const reportPlan = wrap<PlanListener>(endpoint);
  let isWanted = false;
  let rehearsing: Promise<unknown> = Promise.resolve();
  const service: Service = {
    async solve(request) {
      isWanted = true;
      await rehearsing;
      return solveRequest(request, loadEngine, (best) => void reportPlan(best));
    },
    warm() {
      // Whatever spoils a rehearsal will show in the real solve, where someone is listening.
      rehearsing = rehearse(() => isWanted).catch(() => undefined);
    },
  };
  expose(service, endpoint);
}

async function rehearse(isWanted: () => boolean): Promise<void> {
  await loadEngine("highs");
  for (let round = 0; round < REHEARSALS; round++) {
    // A request can only arrive between two tasks.
    await new Promise((resume) => setTimeout(resume));
    if (isWanted()) return;
    await solveRequest(rehearsal(round), loadEngine);
  }
}
