// Scripts depend on these fields: add to them, and never rename or remove one.
import type { Point } from "../../answers/point";
import type { Contract, Market, SlotTrade } from "../../contract/contract";
import { termsOf } from "../plan/exchange";

export function exchangeJson(contract: Contract, trades: readonly SlotTrade[] = []): object[] {
  return termsOf(contract, trades).map((term) => ({
    partner: term.offer.partner,
    line: term.lineName,
    in: term.in,
    out: term.out,
    purchased: term.purchased,
    sold: term.sold,
  }));
}

export function marketJson({ origin, destination, type, customer }: Market): object {
  return { origin, destination, type: type.name, customer };
}

export function pointJson(point: Omit<Point, "status"> & { readonly status: string }): object {
  const { status, profit, gap, teuDays, purchasedTeu } = point;
  return { status, profit, gap, teuDays, purchasedTeu };
}
