import { sum } from "../common/lists";
import type { Case } from "../contract/contract";
import { plannedMarkets, slotLimits } from "../contract/terms";
import { exchanges, todaysTrades } from "../contract/trades";
import { breaches } from "./breaches";
import type { Outcome } from "./plan";
import { standing } from "./standing";

/** Whether leaving every offer as it is today is one of the plans to choose from. */
export function todayIsAllowed(planned: Case): boolean {
  return exchanges(planned) && breaches(planned, todaysTrades(planned.contract)).length === 0;
}

/** A search that is cut short may be behind a solve of today's contract, which then takes its place. */
export function noWorseThanToday(planned: Case, outcome: Outcome, today?: Outcome): Outcome {
  const plan = today?.plan;
  const behind = plan && plan.profit > (outcome.plan?.profit ?? -Infinity);
  if (!behind || outcome.status === "optimal" || !todayIsAllowed(planned)) return outcome;
  const bound = outcome.plan ? outcome.bound : roughBound(planned);
  return { ...outcome, plan, ...standing(plan.profit, bound) };
}

/** Every box that pays, and every slot that can be sold. */
function roughBound(planned: Case): number {
  const cargo = sum(plannedMarkets(planned), (m) => m.max * Math.max(0, m.revenue - m.cost));
  const sales = sum(planned.contract.offers, (offer) => {
    return (offer.salePrice ?? 0) * slotLimits(offer, planned.settings).maxOut;
  });
  return cargo + sales;
}
