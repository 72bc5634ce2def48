import { at } from "../common/lists";
import { counted, figure } from "../common/numbers";
import type { Case } from "../contract/contract";
import { marketLabel } from "../contract/labels";
import { hasCurrentContract, plannedMarkets } from "../contract/terms";
import { changedOffers } from "../contract/trades";
import { asToday, withMinimumsLowered, withSettings } from "../contract/variants";
import { explain } from "../planning/explain";
import type { Explanation } from "../planning/explanation";
import type { Outcome, Solve, SolveRequest } from "../planning/plan";
import { noWorseThanToday, todayIsAllowed } from "../planning/today";
import { atLeast } from "./at-least";
import type { GainAccount } from "./gain-account";
import { withAccount } from "./nearest-cargo";

const NAMED_SHORTFALLS = 5;

/** One case, answered. */
export interface Answer {
  readonly case: Case;
  readonly outcome: Outcome;
  /** The same case under the current contract. Absent where there is none. */
  readonly current?: Outcome;
  /**
   * Why no plan keeps every rule. A proposal that leaves a Min uncarried has a plan all the same:
   * the best with these shortfalls taken off.
   */
  readonly explanation?: Explanation;
  /** Where the gain comes from. Only `answer` gives it, and only where both sides have a plan. */
  readonly account?: GainAccount;
}

/** The plan, its gain and where that comes from. `onGain` hears of the first two sooner. */
export async function answer(
  planned: Case,
  solve: Solve,
  onGain?: (early: Answer) => void,
): Promise<Answer> {
  const found = await gainAnswer(planned, solve);
  onGain?.(found);
  return withAccount(found, solve);
}

/** The plan, with the current contract to measure it against. */
export async function gainAnswer(planned: Case, solve: Solve): Promise<Answer> {
  const { model, proposal } = planned.settings;
  if (!hasCurrentContract(planned.contract)) return search(planned, solve);
  if (model === "current" && proposal === undefined) {
    const found = await search(withSettings(planned, { gap: 0 }), solve);
    return { ...found, case: planned, current: found.outcome };
  }
  // Today's plan is quick and goes first, so that a search that is stopped still has its gain.
  const [today, found] = await Promise.all([solveToday(planned, solve), search(planned, solve)]);
  const outcome = noWorseThanToday(planned, found.outcome, today);
  const { plan } = outcome;
  if (!plan || !today.plan || changedOffers(planned.contract, plan.trades).length > 0) {
    return { ...found, outcome, current: today };
  }
  // The same slots earn the same, whichever of the two searches got further.
  return { ...found, outcome: atLeast(outcome, today.plan), current: atLeast(today, plan) };
}

/** The best plan, or why there is none. It carries no `current`. */
export function quickAnswer(planned: Case, solve: Solve): Promise<Answer> {
  return searchAboveToday(planned, solve);
}

/** As `quickAnswer`, but any plan of the best profit will do: never show its slots. */
export function profitAnswer(planned: Case, solve: Solve): Promise<Answer> {
  return searchAboveToday({ ...planned, profitOnly: true }, solve);
}

/** The baseline of every gain. That is a small difference of large profits, so it allows no gap. */
export function solveToday(planned: Case, solve: Solve): Promise<Outcome> {
  return solve(withSettings(asToday(planned), { gap: 0 }));
}

async function searchAboveToday(request: SolveRequest, solve: Solve): Promise<Answer> {
  const found = await search(request, solve);
  const { case: planned, outcome } = found;
  const isProven = outcome.status === "optimal" || outcome.status === "infeasible";
  if (isProven || !hasCurrentContract(planned.contract) || !todayIsAllowed(planned)) return found;
  const today = await solveToday(planned, solve);
  return { ...found, outcome: noWorseThanToday(planned, outcome, today) };
}

async function search(request: SolveRequest, solve: Solve): Promise<Answer> {
  const planned = { contract: request.contract, settings: request.settings };
  const outcome = await solve(request);
  if (outcome.status !== "infeasible") return { case: planned, outcome };
  const explanation = await explain(planned, solve);
  const { shortfalls } = explanation;
  if (planned.settings.proposal === undefined || shortfalls.length === 0) {
    return { case: planned, outcome, explanation };
  }
  const valued = await solve(withMinimumsLowered(planned, shortfalls));
  if (!valued.plan) return { case: planned, outcome, explanation };
  const warnings = [...valued.warnings, uncarriedWarning(planned, shortfalls)];
  return { case: planned, outcome: { ...valued, warnings }, explanation };
}

function uncarriedWarning(planned: Case, shortfalls: Explanation["shortfalls"]): string {
  const markets = plannedMarkets(planned);
  const short = shortfalls.map(({ market: index, boxes }) => {
    const market = at(markets, index);
    return `${marketLabel(market)} is ${counted(boxes, "box", "boxes")} short of its Min (${figure(market.min)})`;
  });
  const others = short.length - NAMED_SHORTFALLS;
  const named = [
    ...short.slice(0, NAMED_SHORTFALLS),
    ...(others > 0 ? [`${counted(others, "more market falls", "more markets fall")} short`] : []),
  ];
  return `These slots cannot carry every minimum, and are valued without the boxes left behind: ${named.join("; ")}.`;
}
