import type { Case } from "../../contract/contract";
import { MONEY_NOTE } from "../../report/comparison/reliability";
import { display } from "../../report/formats";
import { sellsSlots } from "../../report/plan/summary";
import { rangeText } from "../../report/range";
import { tableOf } from "../../report/table";
import { caveat } from "../../report/words";
import { STATUS } from "../shared/points";
import type { Findings } from "../study";
import type { CriticalPrice, CriticalPriceStudy } from "./result";

export function criticalPriceNotes({ contract }: Case): string[] {
  return [
    "The critical price is the lowest price per TEU, the same on all lines that are for sale, at which buying gains nothing.",
    ...(sellsSlots(contract)
      ? ["No slots are sold in any figure here, so that buying is all that differs."]
      : []),
  ];
}

/** The price in a sentence, or why there is none. */
export function criticalPriceFinding({ price, range, reason }: CriticalPrice): string {
  if (reason === "no-plan-without-buying") {
    return "There is no critical price: no plan exists without buying slots.";
  }
  if (reason === "no-plan") return "There is no critical price: no plan exists, even with buying.";
  if (price === undefined) return "The search for the critical price stopped before it found one.";
  if (range) return `The critical price is not proven: it is ${rangeText(range)} per TEU.`;
  return price === 0
    ? "Buying slots gains nothing at any price."
    : `Buying slots pays below ${display(price, "price")} per TEU, and gains nothing from that price up.`;
}

/** The same for a table's Note column. Empty where the price is proven. */
export function criticalPriceCaveat({ status, range, reason }: CriticalPrice): string {
  if (reason === "no-plan-without-buying") return "No plan without buying";
  return range ? `Not proven: ${rangeText(range)}` : caveat({ status });
}

export function criticalPriceFindings(
  { criticalPrice, exchange }: CriticalPriceStudy,
  planned: Case,
): Findings {
  return {
    finding: criticalPriceFinding(criticalPrice),
    table: tableOf(
      [criticalPrice],
      [
        [
          "Critical price (per TEU)",
          criticalPrice.range ? "number" : "price",
          ({ price }) => price,
        ],
        STATUS,
        ["Profit without buying", "number", () => exchange.profit],
        ["Note", "text", criticalPriceCaveat],
      ],
    ),
    notes: [...criticalPriceNotes(planned), MONEY_NOTE],
  };
}
