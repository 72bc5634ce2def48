import { at } from "../../common/lists";
import type { Contract, SlotTrade } from "../../contract/contract";

/** Slots that go by names, so that they outlast the order of the workbook's rows. */
export interface NamedTrade {
  readonly partner: string;
  readonly line: string;
  readonly trade: SlotTrade;
}

export function namedTrades(
  { offers, lines }: Contract,
  trades: readonly SlotTrade[],
): NamedTrade[] {
  return offers.map(({ partner, line }, offer) => ({
    partner,
    line: at(lines, line).name,
    trade: at(trades, offer),
  }));
}

/** Its index, or -1. */
export function offerNamed({ offers, lines }: Contract, partner: string, line: string): number {
  return offers.findIndex(
    (offer) => offer.partner === partner && at(lines, offer.line).name === line,
  );
}
