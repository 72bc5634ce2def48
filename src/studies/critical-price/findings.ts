import type { CriticalPrice, CriticalPriceStudy } from "./result";
import { display } from "../../report/formats";
import { tableOf } from "../../report/table";
import { caveat, sentences } from "../../report/words";
import { STATUS } from "../shared/points";
import { MONEY_NOTE } from "../../report/comparison/reliability";
import type { Findings } from "../study";

export const CRITICAL_PRICE_NOTE =
  "The critical price is the lowest price per TEU, the same on all lines that are for sale, at which buying gains nothing.";

/** The price in a sentence, or why there is none. */
export function criticalPriceFinding({ status, price, reason }: CriticalPrice): string {
  if (reason === "no-plan-without-buying") {
    return "There is no critical price: the minimums cannot be carried without buying slots.";
  }
  if (reason === "no-plan") return "There is no critical price: no plan exists, even with buying.";
  if (price === undefined) return "The search for the critical price stopped before it found one.";
  return sentences(
    price === 0
      ? "Buying slots gains nothing at any price."
      : `Buying slots pays below ${display(price, "price")} per TEU, and gains nothing from that price up.`,
    status !== "optimal" && "This is not proven.",
  );
}

/** The same for a table's Note column. Empty where the price is proven. */
export function criticalPriceCaveat({ status, price, reason }: CriticalPrice): string {
  if (reason === "no-plan-without-buying") return "No plan without buying";
  return price === undefined || status !== "optimal" ? caveat({ status }) : "";
}

export function criticalPriceFindings({ criticalPrice, exchange }: CriticalPriceStudy): Findings {
  return {
    finding: criticalPriceFinding(criticalPrice),
    table: tableOf(
      [criticalPrice],
      [
        ["Critical price (per TEU)", "price", ({ price }) => price],
        STATUS,
        ["Profit without buying", "number", () => exchange.profit],
        ["Note", "text", criticalPriceCaveat],
      ],
    ),
    notes: [CRITICAL_PRICE_NOTE, MONEY_NOTE],
  };
}
