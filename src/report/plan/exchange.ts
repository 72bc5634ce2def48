import { at, groupBy, sum } from "../../common/lists";
import { figure, tidy } from "../../common/numbers";
import { listed } from "../../common/phrases";
import type { Contract, Offer, SlotTrade } from "../../contract/contract";
import { todaysTrades } from "../../contract/trades";

/** A trade with the offer and the line that it is on. */
export interface Term extends SlotTrade {
  readonly offer: Offer;
  readonly lineName: string;
  readonly cycleDays: number;
}

/** All that is agreed with one partner. */
export interface Agreement {
  readonly partner: string;
  readonly terms: readonly Term[];
  /** "Give 436 TEU on A1 and 20 on A2. Take 302 TEU on B4." */
  readonly words: string;
  readonly teuDaysIn: number;
  readonly teuDaysOut: number;
}

const VERBS = [
  ["out", "Give"],
  ["in", "Take"],
  ["purchased", "Buy"],
  ["sold", "Sell"],
] as const;

export function termsOf({ lines, offers }: Contract, trades: readonly SlotTrade[]): Term[] {
  return trades.map((trade, index) => {
    const offer = at(offers, index);
    const { name, cycleDays } = at(lines, offer.line);
    return { ...trade, offer, lineName: name, cycleDays };
  });
}

/** One per partner, in the order of the offers. */
export function agreements(contract: Contract, trades: readonly SlotTrade[]): Agreement[] {
  const byPartner = groupBy(termsOf(contract, trades), ({ offer }) => offer.partner);
  return [...byPartner].map(([partner, terms]) => ({
    partner,
    terms,
    words: inWords(terms),
    teuDaysIn: tidy(sum(terms, (term) => term.in * term.cycleDays)),
    teuDaysOut: tidy(sum(terms, (term) => term.out * term.cycleDays)),
  }));
}

/** Today's contract, to set beside `agreements`. */
export function currentAgreements(contract: Contract): Agreement[] {
  return agreements(contract, todaysTrades(contract));
}

/** A paragraph per partner, which names the partner where there are several. */
export function agreementParagraphs(all: readonly Agreement[]): string[] {
  return all.map(({ partner, words }) => (all.length > 1 ? `With ${partner}: ${words}` : words));
}

/** "Give 436", or "Take 302, buy 40". Empty where nothing changes hands. */
export function tradeWords(trade: SlotTrade): string {
  return VERBS.filter(([kind]) => trade[kind] > 0)
    .map(
      ([kind, verb], index) => `${index === 0 ? verb : verb.toLowerCase()} ${figure(trade[kind])}`,
    )
    .join(", ");
}

/** "436 TEU on A1 and 20 on A2". Empty where there are none of that kind. */
export function slotsOnLines(terms: readonly Term[], kind: keyof SlotTrade): string {
  return listed(
    terms
      .filter((term) => term[kind] > 0)
      .map(
        (term, index) => `${figure(term[kind])}${index === 0 ? " TEU" : ""} on ${term.lineName}`,
      ),
  );
}

function inWords(terms: readonly Term[]): string {
  const sentences = VERBS.flatMap(([kind, verb]) => {
    const slots = slotsOnLines(terms, kind);
    return slots ? `${verb} ${slots}.` : [];
  });
  return sentences.length > 0 ? sentences.join(" ") : "No slots change hands.";
}
