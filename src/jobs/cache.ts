import type { Outcome, SolveRequest } from "../planning/plan";
import { fingerprint } from "./fingerprint";

/** In shipments, which are what takes the room: some 50 MB, or a thousand paper-size plans. */
const CAPACITY = 1_000_000;
const OVERHEAD_PER_OUTCOME = 500;

export interface RequestKey {
  /** What is asked. A proof answers it whatever effort was allowed. */
  readonly question: string;
  /** The question with its time limit and gap. */
  readonly attempt: string;
}

/** Settings that only choose the tables or a study's points make no difference to one solve. */
const BESIDE_THE_POINT = {
  linesTable: undefined,
  marketsTable: undefined,
  boundsTable: undefined,
  studyFrom: undefined,
  studyTo: undefined,
  studyStep: undefined,
};

export function keyOf({ contract, settings, goal }: SolveRequest): RequestKey {
  const { timeLimit, gap, ...rest } = settings;
  const question = fingerprint({ contract, goal, settings: { ...rest, ...BESIDE_THE_POINT } });
  return { question, attempt: `${question} ${timeLimit} ${gap}` };
}

/** Finished solves. When it is full, those used longest ago go first. */
export class OutcomeCache {
  private readonly outcomes = new Map<string, Outcome>();
  private load = 0;

  constructor(private readonly capacity = CAPACITY) {}

  get({ question, attempt }: RequestKey): Outcome | undefined {
    const key = this.outcomes.has(question) ? question : attempt;
    const outcome = this.outcomes.get(key);
    if (outcome) this.store(key, outcome);
    return outcome;
  }

  add({ question, attempt }: RequestKey, outcome: Outcome): void {
    // Another try may have more luck.
    if (outcome.status === "stopped") return;
    this.store(outcome.status === "feasible" ? attempt : question, outcome);
    for (const oldest of this.outcomes.keys()) {
      if (this.load <= this.capacity) break;
      this.remove(oldest);
    }
  }

  private store(key: string, outcome: Outcome): void {
    this.remove(key);
    this.outcomes.set(key, outcome);
    this.load += weight(outcome);
  }

  private remove(key: string): void {
    const outcome = this.outcomes.get(key);
    if (outcome) this.load -= weight(outcome);
    this.outcomes.delete(key);
  }
}

function weight({ plan }: Outcome): number {
  const shipments = (plan?.allocation.length ?? 0) + (plan?.partnerAllocation?.length ?? 0);
  return OVERHEAD_PER_OUTCOME + shipments;
}
