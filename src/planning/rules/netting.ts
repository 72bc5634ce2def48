// Where the volume is free and a line has one partner, slots taken in and given out on it cancel:
// the slots held and the balance stay as they were. Such a line needs no switch for its direction.
import { at, groupBy } from "../../common/lists";
import type { Case, SlotTrade } from "../../contract/contract";
import { exchanges, todaysTrade } from "../../contract/trades";
import type { Aim } from "../goals/aim";

/** The indexes of the offers on such lines. */
export function nettableOffers(planned: Case, aim: Aim): Set<number> {
  const { offers } = planned.contract;
  if (!exchanges(planned) || planned.settings.teuDays !== undefined) return new Set();
  const alone = [...groupBy(offers.keys(), (index) => at(offers, index).line).values()]
    .filter((onLine) => onLine.length === 1)
    .flat();
  return new Set(
    alone.filter((index) => {
      const offer = at(offers, index);
      const hasTerms = Boolean(offer.keep) || Boolean(offer.minIn) || Boolean(offer.minOut);
      const negotiated = (aim.partner ?? offer.partner) === offer.partner;
      const barred = aim.barsNetting?.(index) ?? false;
      return negotiated && !hasTerms && !barred && !goesBothWays(todaysTrade(offer));
    }),
  );
}

export function goesBothWays(trade: SlotTrade): boolean {
  return trade.in > 0 && trade.out > 0;
}

export function netOut(trades: readonly SlotTrade[], netted: ReadonlySet<number>): SlotTrade[] {
  return trades.map((trade, index) => {
    const both = netted.has(index) ? Math.min(trade.in, trade.out) : 0;
    return { ...trade, in: trade.in - both, out: trade.out - both };
  });
}
