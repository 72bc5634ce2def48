import type { Settings } from "../../src/contract/settings";
import type { PlanListener, SolverWorker } from "../../src/jobs/connection";
import { Pool } from "../../src/jobs/pool";
import type { Outcome, Solved, SolveRequest } from "../../src/planning/plan";
import { caseOf, market, offer } from "../cases";

/** A worker that does nothing until the test tells it to. */
class FakeWorker implements SolverWorker {
  alive = true;
  terminated = false;
  warmings = 0;
  requests: SolveRequest[] = [];
  report!: PlanListener;
  finish!: (outcome: Outcome) => void;
  crash!: (error: Error) => void;

  solve(request: SolveRequest, onPlan: PlanListener) {
    this.requests.push(request);
    this.report = onPlan;
    return new Promise<Outcome>((resolve, reject) => {
      this.finish = resolve;
      this.crash = reject;
    });
  }

  warm() {
    this.warmings++;
  }

  terminate() {
    this.terminated = true;
  }
}

export function fakePool(cores: number) {
  const workers: FakeWorker[] = [];
  const pool = new Pool(() => workers[workers.push(new FakeWorker()) - 1], cores);
  const solves = () => workers.flatMap((worker) => worker.requests).length;
  return { pool, workers, solves };
}

/** Lets every promise that can settle do so. Needs jest's fake timers. */
export const settle = () => jest.advanceTimersByTimeAsync(0);

/** Built anew at each call, so that only its content can match another. */
export function request(slots = 10, settings: Partial<Settings> = {}): SolveRequest {
  const line = { name: "A", rotation: ["X", "Y"], cycleDays: 7, controlledSlots: slots };
  const contract = { lines: [line], markets: [market("X", "Y")], offers: [offer(0)] };
  return caseOf(contract, { timeLimit: 10, ...settings });
}

export function solved(profit: number, rest: Partial<Solved> = {}): Solved {
  const money = { profit, cargoMargin: profit, purchaseCost: 0, saleIncome: 0 };
  const plan = { ...money, teuDays: 0, purchasedTeu: 0, soldTeu: 0, trades: [], allocation: [] };
  const attempt = { seconds: 1, engine: "highs", warnings: [] } as const;
  return { status: "optimal", plan, bound: profit, gap: 0, ...attempt, ...rest };
}

export function unproven(profit: number, rest: Partial<Solved> = {}): Solved {
  return solved(profit, { status: "feasible", bound: profit * 1.1, gap: 0.1, ...rest });
}
