import type { Outcome, Solve, Solved, SolveRequest } from "../planning/plan";
import { keyOf, OutcomeCache, type RequestKey } from "./cache";
import type { SolverWorker } from "./connection";
import { Crew, type Priority } from "./crew";
import { Job, stopped, type Subscriber } from "./job";

/** Each worker holds an engine and a program of its own, so memory runs out before cores do. */
const MOST_WORKERS = 8;

interface SessionOptions {
  readonly priority: Priority;
  /** Once aborted, every solve of the session resolves with its best plan so far, or `stopped`. */
  readonly signal?: AbortSignal;
  /** Called with each better plan, and as its bound tightens. */
  readonly onPlan?: (best: Solved, request: SolveRequest) => void;
}

/** Solves in workers, and never does the same work twice. */
export class Pool {
  private readonly cache = new OutcomeCache();
  private readonly jobs = new Map<string, Job>();
  private readonly crew: Crew;

  constructor(startWorker: () => SolverWorker, cores: number) {
    // A browser may keep its number of cores to itself.
    this.crew = new Crew(startWorker, Math.min(cores || 1, MOST_WORKERS));
  }

  /** A `solve` whose calls share a priority, and are cancelled together. */
  session({ priority, signal, onPlan }: SessionOptions): Solve {
    const subscriptions = new Map<Subscriber, Job>();
    signal?.addEventListener("abort", () => {
      for (const [subscriber, job] of subscriptions) job.leave(subscriber);
    });

    return (request) =>
      new Promise((resolve) => {
        const key = keyOf(request);
        const known = this.cache.get(key) ?? (signal?.aborted ? stopped(request, 0) : undefined);
        if (known) {
          resolve(known);
          return;
        }
        const subscriber: Subscriber = {
          priority,
          profitOnly: request.profitOnly,
          onPlan: (best) => onPlan?.(best, request),
          resolve: (outcome) => {
            subscriptions.delete(subscriber);
            resolve(outcome);
          },
        };
        subscriptions.set(subscriber, this.subscribe(subscriber, request, key));
      });
  }

  /** Gets a worker ready, so that the first solve is nearly as quick as later ones. */
  warm(): void {
    try {
      this.crew.warm();
    } catch {
      // The first solve meets the same fault, and reports it.
    }
  }

  /** Cancels whatever is in flight, and ends every worker. */
  close(): void {
    for (const job of this.jobs.values()) job.cancel();
    this.crew.retire(0);
  }

  private subscribe(subscriber: Subscriber, request: SolveRequest, key: RequestKey): Job {
    const shared = this.jobs.get(key.attempt) ?? (key.inFull && this.jobs.get(key.inFull.attempt));
    if (shared) {
      shared.join(subscriber);
      // The newcomer may have made it urgent.
      this.crew.dispatch();
      return shared;
    }
    const job = new Job(request, (finished?: Outcome) => {
      this.jobs.delete(key.attempt);
      if (finished) this.cache.add(key, finished);
    });
    this.jobs.set(key.attempt, job);
    job.join(subscriber);
    void job.run(this.crew);
    return job;
  }
}
