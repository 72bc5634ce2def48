import type { Case } from "../contract/contract";
import { hasCurrentContract } from "../contract/terms";
import { explain } from "../planning/explain";
import type { Explanation } from "../planning/explanation";
import type { Outcome, Solve } from "../planning/plan";
import { asToday } from "../contract/variants";

/** One case, answered in full. */
export interface Answer {
  readonly case: Case;
  readonly outcome: Outcome;
  /** The same case under the current contract. Absent where there is none. */
  readonly current?: Outcome;
  /** Present when the outcome is `infeasible`. */
  readonly explanation?: Explanation;
}

/** The best plan, or why there is none. */
export async function quickAnswer(planned: Case, solve: Solve): Promise<Answer> {
  const outcome = await solve(planned);
  if (outcome.status !== "infeasible") return { case: planned, outcome };
  return { case: planned, outcome, explanation: await explain(planned, solve) };
}

/** As `quickAnswer`, with the current contract to measure it against. */
export async function answer(planned: Case, solve: Solve): Promise<Answer> {
  if (!hasCurrentContract(planned.contract)) return quickAnswer(planned, solve);
  if (planned.settings.model === "current") {
    const found = await quickAnswer(planned, solve);
    return { ...found, current: found.outcome };
  }
  // Today's plan is quick and goes first, so that a search that is stopped still has its gain.
  const [current, found] = await Promise.all([
    solve(asToday(planned)),
    quickAnswer(planned, solve),
  ]);
  return { ...found, current };
}
