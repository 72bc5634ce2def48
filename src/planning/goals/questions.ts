// Goals whose plans only answer a question, and are never proposed.
import { at } from "../../common/lists";
import type { Market } from "../../contract/contract";
import { times, type Term } from "../../solver/program";
import type { Aim } from "./aim";

/** What is possible turns on the minimums alone. */
function minimumsAlone(market: Market): Market {
  return { ...market, max: market.min };
}

export const LEAST_SHORTFALL: Aim = {
  bounds: (market) => ({ ...minimumsAlone(market), min: 0 }),
  objective: ({ ours }) =>
    ours.carried.flatMap((boxes, market) =>
      times(at(ours.network.markets, market).type.teu, boxes),
    ),
};

export function mostTeuDays(atMost?: number): Aim {
  return {
    bounds: minimumsAlone,
    barsNetting: () => true,
    objective({ program, slots }) {
      if (atMost !== undefined) program.atMost("most TEU-days", slots.teuDays, atMost);
      return slots.teuDays;
    },
  };
}

export function fewestTeuDays(atLeast: number): Aim {
  return {
    bounds: minimumsAlone,
    barsNetting: () => true,
    objective({ program, slots }) {
      program.atLeast("fewest TEU-days", slots.teuDays, atLeast);
      return times(-1, slots.teuDays);
    },
  };
}

export function fewPurchases(atMost: number): Aim {
  return {
    objective({ program, slots, profit }) {
      const bought = slots.offers.map(({ purchased }): Term => [1, purchased]);
      program.atMost("most bought", bought, atMost);
      return profit;
    },
  };
}
