import { sum } from "../common/lists";
import { essentials } from "../contract/variants";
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
  readonly timeLimit: number;
  /** Where only the profit is asked: the request for the proposal too, which answers it as well. */
  readonly inFull?: RequestKey;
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

export function keyOf(request: SolveRequest): RequestKey {
  const { contract, settings } = essentials(request);
  const { timeLimit, gap, ...rest } = settings;
  const question = fingerprint({
    contract,
    goal: request.goal,
    settings: { ...rest, ...BESIDE_THE_POINT },
  });
  const keyFor = (asked: string): RequestKey => ({
    question: asked,
    attempt: `${asked} ${timeLimit} ${gap}`,
    timeLimit,
  });
  const inFull = keyFor(question);
  return request.profitOnly ? { ...keyFor(`${question} profit`), inFull } : inFull;
}

/** Finished solves. When it is full, those used longest ago go first. */
export class OutcomeCache {
  private readonly outcomes = new Map<string, Outcome>();
  private load = 0;

  constructor(private readonly capacity = CAPACITY) {}

  get({ question, attempt, inFull }: RequestKey): Outcome | undefined {
    for (const key of [inFull?.question, question, inFull?.attempt, attempt]) {
      const outcome = key && this.outcomes.get(key);
      if (!outcome) continue;
      this.store(key, outcome);
      return outcome;
    }
    return undefined;
  }

  add({ question, attempt, timeLimit }: RequestKey, outcome: Outcome): void {
    // Another try may have more luck.
    if (outcome.status === "stopped") return;
    // With more time, a proposal that the clock cut short might come nearer to today's.
    const isFinal = outcome.status !== "feasible" && outcome.seconds < timeLimit;
    this.store(isFinal ? question : attempt, outcome);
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
  const lists = [
    plan?.allocation,
    plan?.transhipped,
    plan?.partnerAllocation,
    plan?.partnerTranshipped,
  ];
  return OVERHEAD_PER_OUTCOME + sum(lists, (shipments) => shipments?.length ?? 0);
}
