import { expose, wrap, type Endpoint } from "comlink";
import type { Outcome, Solve, Solved, SolveRequest } from "../planning/plan";

export type PlanListener = (best: Solved) => void;

/** A thread that solves one request at a time. */
export interface SolverWorker {
  /** Rejects if the thread crashes. */
  solve(request: SolveRequest, onPlan: PlanListener): Promise<Outcome>;
  /** Has it load the engine and practise, until the first solve comes. */
  warm(): void;
  /** False once it has crashed. */
  readonly alive: boolean;
  terminate(): void;
}

/** What the thread offers. */
export interface Service {
  readonly solve: Solve;
  readonly warm: () => void;
}

/** What a Web Worker and a Node worker have in common. */
interface Thread {
  readonly endpoint: Endpoint;
  readonly onCrash: (listener: (error: Error) => void) => void;
  readonly terminate: () => void;
}

/**
 * The pool's end of the line to `serveSolves`. Plans come back on the same channel as the outcome,
 * so they arrive in order and no port is left open.
 */
export function connect({ endpoint, onCrash, terminate }: Thread): SolverWorker {
  const service = wrap<Service>(endpoint);
  let running: { onPlan: PlanListener; fail: (error: Error) => void } | undefined;
  let alive = true;

  expose((best: Solved) => running?.onPlan(best), endpoint);
  onCrash((error) => {
    alive = false;
    running?.fail(error);
  });

  return {
    solve: (request, onPlan) =>
      new Promise((resolve, fail) => {
        running = { onPlan, fail };
        service.solve(request).then(resolve, fail);
      }),
    warm: () => void service.warm(),
    get alive() {
      return alive;
    },
    terminate,
  };
}
