import type { Case, Contract, Market, Offer, SlotLimits } from "./contract";
import { at, sum } from "../common/lists";
import { roundDown, significant, tidy } from "../common/numbers";
import type { Settings } from "./settings";

/** The most that may be taken in and given out on an offer, once the allowances are applied. */
export function slotLimits(offer: Offer, settings: Settings): SlotLimits {
  const scaled = (slots: number, change: number): number =>
    Math.max(0, roundDown(slots * (1 + change)));
  const { stated, currentIn, currentOut } = offer;
  const { swapAllowance, allowanceChange } = settings;
  if (stated) {
    return {
      maxIn: scaled(stated.maxIn, allowanceChange),
      maxOut: scaled(stated.maxOut, allowanceChange),
    };
  }
  const limit = scaled(currentIn + currentOut, swapAllowance + allowanceChange);
  return { maxIn: limit, maxOut: limit };
}

/** The price on each offer; undefined where it is not for sale. */
export function purchasePrices({ contract, settings }: Case): (number | undefined)[] {
  const own = contract.offers.map((offer) => offer.purchasePrice);
  if (settings.purchasePrice === undefined) return own;
  const noneHasPrice = own.every((price) => price === undefined);
  return own.map((price) =>
    noneHasPrice || price !== undefined ? settings.purchasePrice : undefined,
  );
}

/** Our markets with Demand change and Rate change applied. */
export function plannedMarkets({ contract, settings }: Case): readonly Market[] {
  const { demandChange, rateChange } = settings;
  if (demandChange === 0 && rateChange === 0) return contract.markets;
  const inBoxes = settings.boxes === "whole" ? roundDown : significant;
  return contract.markets.map((market) => {
    const max = Math.max(0, inBoxes(market.max * (1 + demandChange)));
    const revenue = significant(market.revenue * (1 + rateChange));
    return { ...market, revenue, min: Math.min(market.min, max), max };
  });
}

export function partners({ offers }: Contract): string[] {
  return [...new Set(offers.map((offer) => offer.partner))];
}

export function hasCurrentContract({ offers }: Contract): boolean {
  return offers.some((offer) => offer.currentIn + offer.currentOut > 0);
}

/** The TEU-days of so many slots on each offer. */
export function teuDaysOf(
  { lines, offers }: Contract,
  slots: (offer: Offer, index: number) => number,
): number {
  return tidy(sum(offers, (offer, index) => slots(offer, index) * at(lines, offer.line).cycleDays));
}

/** The volume of the current contract, counted on the slots taken in. */
export function currentTeuDays(contract: Contract): number {
  return teuDaysOf(contract, (offer) => offer.currentIn);
}
