import type { Case, SlotTrade } from "../../contract/contract";
import { hasCurrentContract } from "../../contract/terms";
import { exchanges, todaysTrades } from "../../contract/trades";
import type { Engine } from "../../solver/engine";
import { problemOf, type Problem } from "../formulation";
import { optimise } from "../optimise";
import type { Found, Means } from "../search-over";
import type { SolveRequest } from "../plan";
import { MOST_PROFIT } from "./aim";
import { nearestSlots } from "./nearest";
import { nearestWithSameCargo, slotIncome } from "./same-cargo";

export interface Proposed extends Found {
  readonly proofSeconds?: number;
}

/** Among the plans of the best profit, the one nearest to today's contract. */
export function bestProposal(request: SolveRequest, means: Means): Proposed {
  const { engine, clock, onProgress } = means;
  const problem = problemOf(request, MOST_PROFIT);
  const best = optimise(problem, means, { gap: request.settings.gap });
  const { decisions, objective, bound } = best;
  const proven =
    decisions && bound <= objective ? { ...best, proofSeconds: clock.elapsed } : undefined;
  if (request.profitOnly || !exchanges(request)) return proven ?? best;
  const to = todaysSlots(request);
  if (!proven || !to) return { ...proven, ...withoutNeedlessTrades(problem, best, engine) };

  onProgress?.(proven);
  const goal = { kind: "nearest", to, floor: objective, known: decisions } as const;
  return { ...proven, decisions: nearestSlots(request, goal, means).decisions };
}

/** The same cargo, with the exchange that is nearest to today's, or else the smallest. */
export function withoutNeedlessTrades(problem: Problem, found: Found, engine: Engine): Found {
  if (!found.decisions) return found;
  const decisions = nearestWithSameCargo(problem, found.decisions, engine, todaysSlots(problem));
  // Short of the optimum, a smaller exchange may happen to cost less as well.
  const saving =
    slotIncome(problem, decisions.trades) - slotIncome(problem, found.decisions.trades);
  return { ...found, decisions, objective: found.objective + Math.max(0, saving) };
}

function todaysSlots({ contract }: Case): SlotTrade[] | undefined {
  return hasCurrentContract(contract) ? todaysTrades(contract) : undefined;
}
