// The terms that people sign: Keep, Min in, Min out, Lot size and Most changes.
import type { SlotTrade } from "../../contract/contract";
import type { Settings } from "../../contract/settings";
import { todaysTrade, TRADED } from "../../contract/trades";
import type { ProgramBuilder, Term } from "../../solver/program";
import type { Negotiable } from "./offers";

/** The lots traded on one offer. A kind of trade that it cannot have is absent. */
export interface LotVariables extends Partial<Record<keyof SlotTrade, number>> {
  readonly offer: Negotiable;
}

export function addTerms(
  program: ProgramBuilder,
  { lotSize = 1, mostChanges = Infinity }: Settings,
  offers: readonly Negotiable[],
): LotVariables[] {
  for (const offer of offers) {
    leastSlotsExchanged(program, offer);
    if (offer.offer.keep) staysAsToday(program, offer);
  }
  const free = offers.filter(({ offer }) => !offer.keep);
  const counted = mostChanges < free.length;
  if (!counted && lotSize === 1) return [];
  const changes: Term[] = [];
  const lots = free.map((offer) => {
    const { currentIn, currentOut } = offer.offer;
    // Where today's slots are whole lots, staying as today is one more way of trading in lots.
    const matters = counted || currentIn % lotSize !== 0 || currentOut % lotSize !== 0;
    const changed = matters ? program.switch(`changes ${offer.label}`) : undefined;
    if (changed !== undefined) changes.push([1, changed]);
    return asTodayOrInLots(program, offer, lotSize, changed);
  });
  if (counted) program.atMost("most changes", changes, mostChanges);
  return lots;
}

function leastSlotsExchanged(program: ProgramBuilder, offer: Negotiable): void {
  const { minIn = 0, minOut = 0 } = offer.offer;
  if (minIn > 0) program.atLeast(`min in ${offer.label}`, [[1, offer.in]], minIn);
  if (minOut > 0) program.atLeast(`min out ${offer.label}`, [[1, offer.out]], minOut);
}

function staysAsToday(program: ProgramBuilder, offer: Negotiable): void {
  const today = todaysTrade(offer.offer);
  for (const kind of TRADED) {
    program.equal(`keep ${kind} ${offer.label}`, [[1, offer[kind]]], today[kind]);
  }
}

/** slots = Lot size × lots + today's × (1 − changed), and there are lots only where it changes. */
function asTodayOrInLots(
  program: ProgramBuilder,
  offer: Negotiable,
  lotSize: number,
  changed?: number,
): LotVariables {
  const variables: Partial<Record<keyof SlotTrade, number>> = {};
  for (const kind of TRADED) {
    const today = changed === undefined ? 0 : todaysTrade(offer.offer)[kind];
    if (offer.most[kind] === 0 && today === 0) continue;
    const name = `lots ${kind} ${offer.label}`;
    const mostLots = Math.floor(offer.most[kind] / lotSize);
    const lots = program.integer(name, 0, mostLots);
    const inLots: Term[] = [
      [1, offer[kind]],
      [-lotSize, lots],
    ];
    if (changed !== undefined) {
      inLots.push([today, changed]);
      const allowed: Term = [-mostLots, changed];
      program.atMost(`changed ${name}`, [[1, lots], allowed], 0);
    }
    program.equal(name, inLots, today);
    variables[kind] = lots;
  }
  return { offer, ...variables };
}
