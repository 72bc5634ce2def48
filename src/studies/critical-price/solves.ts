import type { Case } from "../../contract/contract";
import { roundUp } from "../../common/numbers";
import type { Goal, Outcome, Solve } from "../../planning/plan";
import type { CriticalPrice, CriticalPriceStudy } from "./result";
import { pointOf, provenIfAll } from "../../answers/point";
import { tracker, type StudyContext } from "../../answers/progress";
import { withSettings } from "../../contract/variants";

/** Room for a 40-foot box. */
const FIRST_SLOTS = 2;

type BuyAt = (price: number, goal?: Goal) => Promise<Outcome>;

export async function solveCriticalPrice(
  planned: Case,
  context: StudyContext,
): Promise<CriticalPriceStudy> {
  const track = tracker(context);
  return findCriticalPrice(planned, (request) => track(context.solve(request)));
}

/**
 * The lowest price at which buying gains nothing, with the exchange that it is measured against.
 * Each plan that gains shows the price at which it would break even, and that is tried next:
 * Newton's method on the ratio of gain to slots bought.
 */
export async function findCriticalPrice(planned: Case, solve: Solve): Promise<CriticalPriceStudy> {
  // The gain on a single slot sets the price, so no gap is small enough to allow.
  const exact = withSettings(planned, { gap: 0 });
  const exchange = await solve(withSettings(exact, { model: "exchange" }));
  const offers = planned.contract.offers.map((offer) => ({ ...offer, salePrice: undefined }));
  const unsold = { ...exact, contract: { ...planned.contract, offers } };
  const buyAt: BuyAt = (purchasePrice, goal) =>
    solve({ ...withSettings(unsold, { model: "purchase", purchasePrice }), goal });
  return { exchange: pointOf(exchange), criticalPrice: await breakEven(exchange, buyAt) };
}

async function breakEven(exchange: Outcome, buyAt: BuyAt): Promise<CriticalPrice> {
  if (exchange.status === "stopped") return { status: "stopped" };
  if (!exchange.plan) {
    const { status } = await buyAt(0);
    if (status === "stopped") return { status };
    const reason = status === "infeasible" ? "no-plan" : "no-plan-without-buying";
    return { status: "infeasible", reason };
  }
  const evenAt = ({ plan }: Outcome): number =>
    plan?.purchasedTeu
      ? roundUp((100 * (plan.cargoMargin - exchange.plan.profit)) / plan.purchasedTeu) / 100
      : 0;
  // The first slots are worth the most, so they show a price that is at or near the last.
  let price = Math.max(0, evenAt(await buyAt(0, { kind: "few-purchases", atMost: FIRST_SLOTS })));
  for (;;) {
    const buying = await buyAt(price);
    if (!buying.plan) return { status: "stopped" };
    if (evenAt(buying) <= price) return { status: provenIfAll([exchange, buying]), price };
    price = evenAt(buying);
  }
}
