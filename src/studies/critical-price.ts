import type { Case } from "../contract/contract";
import { roundUp } from "../contract/numbers";
import type { Outcome, Solve } from "../planning/plan";
import type { CriticalPrice, CriticalPriceStudy } from "./results";
import { pointOf, provenIfAll, tracker, withSettings, type StudyContext } from "./study";

export async function criticalPriceStudy(
  planned: Case,
  context: StudyContext,
): Promise<CriticalPriceStudy> {
  const track = tracker(context);
  const found = await findCriticalPrice(planned, (request) => track(context.solve(request)));
  return { name: "critical-price", ...found };
}

/**
 * The lowest price at which buying gains nothing, with the exchange that it is measured against.
 * Each plan that gains shows the price at which it would break even, and that is tried next:
 * Newton's method on the ratio of gain to slots bought.
 */
export async function findCriticalPrice(
  planned: Case,
  solve: Solve,
): Promise<Omit<CriticalPriceStudy, "name">> {
  // The gain on a single slot sets the price, so no gap is small enough to allow.
  const exact = withSettings(planned, { gap: 0 });
  const exchange = await solve(withSettings(exact, { model: "exchange" }));
  const offers = planned.contract.offers.map((offer) => ({ ...offer, salePrice: undefined }));
  const unsold = { ...exact, contract: { ...planned.contract, offers } };
  const buyAt = (purchasePrice: number): Promise<Outcome> =>
    solve(withSettings(unsold, { model: "purchase", purchasePrice }));
  return { exchange: pointOf(exchange), criticalPrice: await breakEven(exchange, buyAt) };
}

async function breakEven(
  exchange: Outcome,
  buyAt: (price: number) => Promise<Outcome>,
): Promise<CriticalPrice> {
  if (exchange.status === "stopped") return { status: "stopped" };
  if (!exchange.plan) {
    const { status } = await buyAt(0);
    if (status === "stopped") return { status };
    const reason = status === "infeasible" ? "no-plan" : "no-plan-without-buying";
    return { status: "infeasible", reason };
  }
  let price = 0;
  for (;;) {
    const buying = await buyAt(price);
    if (!buying.plan) return { status: "stopped" };
    const { cargoMargin, purchasedTeu } = buying.plan;
    const gain = cargoMargin - exchange.plan.profit;
    const evenAt = purchasedTeu > 0 ? roundUp((100 * gain) / purchasedTeu) / 100 : 0;
    if (evenAt <= price) return { status: provenIfAll([exchange, buying]), price };
    price = evenAt;
  }
}
