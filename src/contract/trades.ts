import { at, sum } from "../common/lists";
import type { Case, Contract, Offer, Proposal, SlotTrade } from "./contract";
import { partners, teuDaysOf } from "./terms";

export const TRADED = ["in", "out", "purchased", "sold"] as const;

export function todaysTrade({ currentIn, currentOut }: Offer): SlotTrade {
  return { in: currentIn, out: currentOut, purchased: 0, sold: 0 };
}

export function todaysTrades({ offers }: Contract): SlotTrade[] {
  return offers.map(todaysTrade);
}

/** The proposal that the setting `Proposal` names. */
export function chosenProposal({ contract, settings }: Case): Proposal | undefined {
  return contract.proposals?.find(({ name }) => name === settings.proposal);
}

/** Whether the slots are SlotPlan's to choose. If not, no limit or term applies to them. */
export function exchanges({ settings }: Case): boolean {
  return settings.proposal === undefined && ["exchange", "purchase"].includes(settings.model);
}

/** The TEU by which one offer's slots differ. */
export function movedOn(from: SlotTrade, to: SlotTrade): number {
  return sum(TRADED, (kind) => Math.abs(to[kind] - from[kind]));
}

/** The TEU by which two contracts differ, over all offers. */
export function movedBetween(from: readonly SlotTrade[], to: readonly SlotTrade[]): number {
  return sum(to, (trade, offer) => movedOn(at(from, offer), trade));
}

/** The indexes of the offers that differ from today. */
export function changedOffers({ offers }: Contract, trades: readonly SlotTrade[]): number[] {
  return [...offers.keys()].filter((i) => movedOn(todaysTrade(at(offers, i)), at(trades, i)) > 0);
}

/** The TEU-days that we take in from one partner, and give out to it. */
export interface Balance {
  readonly partner: string;
  readonly teuDaysIn: number;
  readonly teuDaysOut: number;
}

export function balances(contract: Contract, trades: readonly SlotTrade[]): Balance[] {
  return partners(contract).map((partner) => {
    const teuDays = (side: "in" | "out"): number =>
      teuDaysOf(contract, (offer, i) => (offer.partner === partner ? at(trades, i)[side] : 0));
    return { partner, teuDaysIn: teuDays("in"), teuDaysOut: teuDays("out") };
  });
}
