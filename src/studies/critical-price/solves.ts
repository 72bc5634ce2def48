import { provenIfAll } from "../../answers/point";
import type { StudyContext } from "../../answers/progress";
import { difference, roundUp, significant } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { withSettings } from "../../contract/variants";
import type { Goal, Outcome, Solve } from "../../planning/plan";
import { withinReason } from "../../report/range";
import { type PlanPoint, profitPoint, trackedSolve } from "../shared/solves";
import { asExchange, exactly } from "../shared/variants";
import type { CriticalPrice, CriticalPriceStudy } from "./result";

/** Room for a 40-foot box. */
const FIRST_SLOTS = 2;

type BuyAt = (price: number, goal?: Goal) => Promise<Outcome>;

export function solveCriticalPrice(
  planned: Case,
  context: StudyContext,
): Promise<CriticalPriceStudy> {
  return findCriticalPrice(planned, trackedSolve(context));
}

/** The case with slots for sale at one price. None are sold, so it differs from an exchange in that alone. */
export function buyingAt({ contract, settings }: Case, purchasePrice: number): Case {
  const offers = contract.offers.map((offer) => ({ ...offer, salePrice: undefined }));
  const unsold = { contract: { ...contract, offers }, settings };
  return withSettings(unsold, { model: "purchase", purchasePrice });
}

/**
 * The lowest price at which buying gains nothing, with the exchange that it is measured against.
 * Each plan that gains shows the price at which it would break even, and that is tried next:
 * Newton's method on the ratio of gain to slots bought.
 */
export async function findCriticalPrice(planned: Case, solve: Solve): Promise<CriticalPriceStudy> {
  // The gain on a single slot sets the price, so no gap is small enough to allow.
  const exact = exactly(asExchange(planned));
  const buyAt: BuyAt = (price, goal) =>
    solve({ ...buyingAt(exact, price), goal, profitOnly: true });
  // The first slots are worth the most, so they show a price that is at or near the last.
  const atMost = Math.max(FIRST_SLOTS, planned.settings.lotSize ?? 0);
  const [exchange, first] = await Promise.all([
    profitPoint(exact, solve),
    buyAt(0, { kind: "few-purchases", atMost }),
  ]);
  return { exchange, criticalPrice: await breakEven(exchange, first, buyAt) };
}

async function breakEven(
  exchange: PlanPoint,
  first: Outcome,
  buyAt: BuyAt,
): Promise<CriticalPrice> {
  const { profit, bound = profit } = exchange;
  if (exchange.status === "stopped") return { status: "stopped" };
  if (profit === undefined || bound === undefined) return withoutPrice(await buyAt(0));
  let price = evenAt(first, profit);
  let least = evenAt(first, bound);
  for (;;) {
    const buying = await buyAt(price);
    if (!buying.plan) return { status: "stopped" };
    least = Math.max(least, evenAt(buying, bound));
    if (evenAt(buying, profit) > price) {
      price = evenAt(buying, profit);
      continue;
    }
    if (provenIfAll([exchange, buying]) === "optimal") return { status: "optimal", price };
    // All that the bound leaves open could be earned on a single slot.
    const range = { least, most: price + Math.max(0, buying.bound - profit) };
    return { status: "feasible", price: withinReason(price, range), range };
  }
}

function withoutPrice({ status }: Outcome): CriticalPrice {
  if (status === "stopped") return { status };
  const reason = status === "infeasible" ? "no-plan" : "no-plan-without-buying";
  return { status: "infeasible", reason };
}

/** The price at which a plan earns just `profit`, rounded up: to the cent, or below 1 to four digits. */
function evenAt({ plan }: Outcome, profit: number): number {
  if (!plan?.purchasedTeu || plan.cargoMargin <= profit) return 0;
  const price = (difference(plan.cargoMargin, profit) ?? 0) / plan.purchasedTeu;
  if (price === 0) return 0;
  const scale = price < 1 ? 10 ** (3 - Math.floor(Math.log10(price))) : 100;
  return significant(roundUp(price * scale) / scale);
}
