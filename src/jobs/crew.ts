import type { SolverWorker } from "./connection";

/** Someone is waiting for a `quick` solve. A `bulk` solve is one of a study's many. */
export type Priority = "quick" | "bulk";

/** WebAssembly never gives memory back and Excel watches ours, so one idle worker is enough. */
const IDLE_MILLISECONDS = 60_000;

export interface Claim {
  /** Read again at every turn, since it may rise while the claim waits. */
  readonly priority: Priority;
  readonly signal: AbortSignal;
}

/** The workers, and who gets the next one. Each is started when first needed. */
export class Crew {
  private readonly idle: SolverWorker[] = [];
  private readonly waiting = new Map<Claim, () => void>();
  private readonly working = new Set<Claim>();
  private retirement?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly startWorker: () => SolverWorker,
    private readonly size: number,
  ) {}

  /** Runs `work` when its turn comes. If it fails or is aborted, its worker is terminated. */
  async run<T>(claim: Claim, work: (worker: SolverWorker) => Promise<T>): Promise<T> {
    const aborted = whenAborted(claim.signal);
    let worker: SolverWorker | undefined;
    try {
      await Promise.race([this.turnOf(claim), aborted]);
      claim.signal.throwIfAborted();
      worker = this.takeWorker();
      const result = await Promise.race([work(worker), aborted]);
      this.rest(worker);
      return result;
    } catch (error) {
      worker?.terminate();
      throw error;
    } finally {
      this.waiting.delete(claim);
      this.working.delete(claim);
      this.dispatch();
    }
  }

  /** Quick claims count only each other, so they take an extra worker rather than wait for a study. */
  dispatch(): void {
    for (const priority of ["quick", "bulk"]) {
      for (const [claim, begin] of this.waiting) {
        if (claim.priority !== priority) continue;
        const rivals = [...this.working].filter(
          (other) => priority === "bulk" || other.priority === "quick",
        );
        if (rivals.length >= this.size) break;
        this.waiting.delete(claim);
        this.working.add(claim);
        begin();
      }
    }
  }

  /** Starts a worker ahead of need, unless there is one. */
  warm(): void {
    if (this.working.size > 0 || this.idle.some(({ alive }) => alive)) return;
    const worker = this.takeWorker();
    worker.warm();
    this.idle.push(worker);
  }

  /** Terminates the idle workers, but for the `keep` that worked last. */
  retire(keep: number): void {
    clearTimeout(this.retirement);
    for (const worker of this.idle.splice(keep)) worker.terminate();
  }

  private turnOf(claim: Claim): Promise<void> {
    return new Promise((begin) => {
      this.waiting.set(claim, begin);
      this.dispatch();
    });
  }

  private takeWorker(): SolverWorker {
    for (let worker = this.idle.shift(); worker; worker = this.idle.shift()) {
      if (worker.alive) return worker;
      worker.terminate();
    }
    return this.startWorker();
  }

  private rest(worker: SolverWorker): void {
    this.idle.unshift(worker);
    clearTimeout(this.retirement);
    this.retirement = setTimeout(() => {
      this.retire(1);
    }, IDLE_MILLISECONDS);
  }
}

function whenAborted(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => {
    signal.addEventListener("abort", () => {
      reject(new Error("Cancelled"));
    });
  });
}
