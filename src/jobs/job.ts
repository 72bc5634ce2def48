import { causeOf } from "../common/cause";
import type { Outcome, Solved, SolveRequest } from "../planning/plan";
import type { PlanListener, SolverWorker } from "./connection";
import type { Claim, Crew, Priority } from "./crew";

/** Time to fetch an engine and build a large program, before a worker counts as hung. */
const GRACE_SECONDS = 20;
/** An engine cannot be interrupted, so past this share of the limit the plan in hand is the answer. */
const OVERTIME = 1.04;
/** Time for the outcome to follow a plan that came at the last moment. */
const LAST_WORD_SECONDS = 0.03;
/** A longer delay would overflow, and fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export interface Subscriber {
  readonly priority: Priority;
  /** It leaves once the profit is proven, and does not wait for the proposal. */
  readonly profitOnly?: boolean;
  readonly onPlan: PlanListener;
  readonly resolve: (outcome: Outcome) => void;
}

/** One solve in flight, for all who asked for it. */
export class Job implements Claim {
  private readonly subscribers = new Set<Subscriber>();
  private readonly cancellation = new AbortController();
  private readonly created = performance.now();
  private readonly warnings: string[] = [];
  private best?: Solved;
  private deadline?: ReturnType<typeof setTimeout>;

  /** `onEnd` is called once, with the outcome if the solve ran to its end. */
  constructor(
    private readonly request: SolveRequest,
    private readonly onEnd: (finished?: Outcome) => void,
  ) {}

  get priority(): Priority {
    return [...this.subscribers].some(({ priority }) => priority === "quick") ? "quick" : "bulk";
  }

  get signal(): AbortSignal {
    return this.cancellation.signal;
  }

  join(subscriber: Subscriber): void {
    this.subscribers.add(subscriber);
    if (this.best) this.tell(subscriber, this.best);
  }

  /** The subscriber gets the best plan so far. The solve goes on while anyone else wants it. */
  leave(subscriber: Subscriber): void {
    if (!this.subscribers.has(subscriber)) return;
    if (this.subscribers.size === 1) {
      this.cancel();
    } else {
      this.subscribers.delete(subscriber);
      subscriber.resolve(this.soFar());
    }
  }

  cancel(): void {
    this.end();
    this.cancellation.abort();
  }

  /** Tries the engine asked for, and after a failure glpk in a fresh worker. */
  async run(crew: Crew): Promise<void> {
    const { request } = this;
    const retry: SolveRequest = { ...request, settings: { ...request.settings, engine: "glpk" } };
    for (const attempt of [request, retry]) {
      try {
        const outcome = await crew.run(this, (worker) => this.watch(worker, attempt));
        this.end(this.withWarnings(this.orEarlierPlan(outcome)));
        return;
      } catch (error) {
        if (this.signal.aborted) return;
        const cause = causeOf(error);
        this.warnings.push(
          attempt === request
            ? `The solver failed (${cause}), so it was restarted with the glpk engine.`
            : `That failed too (${cause}). Check your connection, and solve again.`,
        );
      }
    }
    this.end();
  }

  private watch(worker: SolverWorker, attempt: SolveRequest): Promise<Outcome> {
    // Twice the limit, since a worker may itself fall back to the second engine.
    const patience = 2 * attempt.settings.timeLimit + GRACE_SECONDS;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(new Error("it gave no answer long after the time limit"));
      };
      const watchdog = after(patience, giveUp);
      const standDown = (): void => {
        clearTimeout(watchdog);
        clearTimeout(this.deadline);
      };
      this.signal.addEventListener("abort", standDown);
      worker.solve(attempt, this.improve).finally(standDown).then(resolve, reject);
    });
  }

  private readonly improve = (found: Solved): void => {
    if (this.signal.aborted) return;
    this.endInTime(found.seconds);
    if (this.orEarlierPlan(found) !== found) return;
    this.best = found;
    for (const subscriber of this.subscribers) this.tell(subscriber, found);
  };

  private tell(subscriber: Subscriber, best: Solved): void {
    subscriber.onPlan(best);
    const waitsForLess = subscriber.profitOnly && !this.request.profitOnly;
    if (waitsForLess && best.status === "optimal") this.leave(subscriber);
  }

  /** By the worker's clock, which leaves out the wait for a turn and for the engine. */
  private endInTime(spent: number): void {
    const seconds = OVERTIME * this.request.settings.timeLimit;
    const wait = Math.max(seconds - spent, LAST_WORD_SECONDS);
    clearTimeout(this.deadline);
    this.deadline = after(wait, () => {
      this.end({ ...this.soFar(), seconds: spent + wait });
      this.cancellation.abort();
    });
  }

  /** A retry starts from nothing, and may not get as far as the worker that failed. */
  private orEarlierPlan(outcome: Outcome): Outcome {
    const { best } = this;
    if (!best || best.engine === outcome.engine) return outcome;
    if (!outcome.plan) return best;
    // Under another goal, more profit does not make a better plan.
    const behind = this.request.goal
      ? outcome.gap > best.gap
      : outcome.plan.profit < best.plan.profit;
    return behind ? best : outcome;
  }

  private soFar(): Outcome {
    const seconds = (performance.now() - this.created) / 1000;
    return this.withWarnings(this.best ?? stopped(this.request, seconds));
  }

  private withWarnings(outcome: Outcome): Outcome {
    return { ...outcome, warnings: [...this.warnings, ...outcome.warnings] };
  }

  private end(finished?: Outcome): void {
    if (this.subscribers.size === 0) return;
    this.onEnd(finished);
    const outcome = finished ?? this.soFar();
    for (const { resolve } of this.subscribers) resolve(outcome);
    this.subscribers.clear();
  }
}

function after(seconds: number, act: () => void): ReturnType<typeof setTimeout> {
  return setTimeout(act, Math.min(1000 * seconds, LONGEST_TIMER));
}

export function stopped({ settings }: SolveRequest, seconds: number): Outcome {
  return { status: "stopped", seconds, engine: settings.engine, warnings: [] };
}
