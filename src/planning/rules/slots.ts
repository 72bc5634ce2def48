import { at, groupBy, sum } from "../../common/lists";
import type { Case, Line } from "../../contract/contract";
import { chosenProposal, exchanges } from "../../contract/trades";
import { times, type ProgramBuilder, type Term } from "../../solver/program";
import { addOffers, isNegotiable, type Negotiable, type OfferVariables } from "./offers";
import { addTerms, type LotVariables } from "./terms";

/** The slots that one carrier holds on one line. */
export interface Holding {
  readonly variable: number;
  readonly most: number;
}

export interface SlotVariables {
  readonly offers: readonly OfferVariables[];
  /** One per line. */
  readonly held: readonly Holding[];
  /** Empty unless `Lot size` or `Most changes` applies. */
  readonly lots: readonly LotVariables[];
  readonly teuDays: readonly Term[];
  /** Sales less purchases. */
  readonly income: readonly Term[];
}

/**
 * Adds everything that is agreed with partners, and the rules that it must keep. On a `netted` offer
 * the caller cancels slots in against slots out afterwards, so it needs no rule of direction.
 */
export function addSlots(
  program: ProgramBuilder,
  planned: Case,
  netted: ReadonlySet<number>,
  onlyWith?: string,
): SlotVariables {
  const { contract, settings } = planned;
  const offers = addOffers(program, planned, onlyWith);
  const byLine = groupBy(offers, ({ offer }) => offer.line);
  const nettedLines = new Set([...netted].map((offer) => at(contract.offers, offer).line));
  const mayOverfill = chosenProposal(planned) !== undefined;
  const held = contract.lines.map((line, index) => {
    const onLine = byLine.get(index) ?? [];
    const negotiable = onLine.filter(isNegotiable);
    if (!nettedLines.has(index)) oneDirectionPerLine(program, line, negotiable);
    noBuyingWhereSelling(program, line, negotiable);
    return slotsHeld(program, line, onLine, mayOverfill);
  });
  const negotiable = offers.filter(isNegotiable);
  for (const offer of negotiable) tradesShareTheLimits(program, offer);
  for (const [partner, theirs] of groupBy(negotiable, ({ offer }) => offer.partner)) {
    teuDaysBalance(program, partner, theirs);
  }
  const lots = addTerms(program, settings, negotiable);
  const teuDays = teuDaysIn(offers);
  if (settings.teuDays !== undefined && exchanges(planned)) {
    program.equal("fixed TEU-days", teuDays, settings.teuDays);
  }
  return { offers, held, lots, teuDays, income: offers.flatMap(({ income }) => income) };
}

/**
 * held = U − q + n + y − s, which is never negative and never more than the ship carries. A proposal
 * may ask for more than that, and the slots that the ship lacks then carry nothing.
 */
function slotsHeld(
  program: ProgramBuilder,
  { name, controlledSlots, shipCapacity = Infinity }: Line,
  offers: readonly OfferVariables[],
  mayOverfill: boolean,
): Holding {
  const fixed = offers.filter((offer) => !isNegotiable(offer));
  const given =
    controlledSlots + sum(fixed, ({ most }) => most.in + most.purchased - most.out - most.sold);
  const possible = (slots: number): number => Math.max(0, Math.min(slots, shipCapacity));
  const least = possible(given - sum(offers, ({ limits }) => limits?.maxOut ?? 0));
  const most = possible(given + sum(offers, ({ limits }) => limits?.maxIn ?? 0));
  const variable = program.integer(`held ${name}`, least, most);
  const parted = offers.flatMap((offer): Term[] => [
    [1, offer.out],
    [1, offer.sold],
    [-1, offer.in],
    [-1, offer.purchased],
  ]);
  const lacking = mayOverfill ? Math.max(0, given - shipCapacity) : 0;
  program.equal(`slots ${name}`, [[1, variable], ...parted], controlledSlots - lacking);
  return { variable, most };
}

/** A line takes slots in or gives them out, never both: equations (3) and (4). */
function oneDirectionPerLine(
  program: ProgramBuilder,
  line: Line,
  offers: readonly Negotiable[],
): void {
  const mayTake = offers.some(({ limits }) => limits.maxIn > 0);
  const mayGive = offers.some(({ limits }) => limits.maxOut > 0);
  if (!mayTake || !mayGive) return;
  const takes = program.switch(`takes on ${line.name}`);
  for (const { label, limits, in: taken, out } of offers) {
    switchedOn(program, `direction in ${label}`, [taken], limits.maxIn, takes);
    switchedOff(program, `direction out ${label}`, [out], limits.maxOut, takes);
  }
}

/** A line on which slots are sold takes none in and buys none. */
function noBuyingWhereSelling(
  program: ProgramBuilder,
  line: Line,
  offers: readonly Negotiable[],
): void {
  if (offers.every(({ most }) => most.sold === 0) || offers.every(({ most }) => most.in === 0))
    return;
  const sells = program.switch(`sells on ${line.name}`);
  for (const { label, limits, in: taken, purchased, sold } of offers) {
    switchedOn(program, `selling ${label}`, [sold], limits.maxOut, sells);
    switchedOff(program, `not selling ${label}`, [taken, purchased], limits.maxIn, sells);
  }
}

/** Slots bought count against Max in, which is equation (13), and slots sold against Max out. */
function tradesShareTheLimits(program: ProgramBuilder, offer: Negotiable): void {
  program.atMost(`max in ${offer.label}`, total([offer.in, offer.purchased]), offer.limits.maxIn);
  program.atMost(`max out ${offer.label}`, total([offer.out, offer.sold]), offer.limits.maxOut);
}

/** As many TEU-days go to a partner as come from it: equations (5) and (6). */
function teuDaysBalance(
  program: ProgramBuilder,
  partner: string,
  offers: readonly OfferVariables[],
): void {
  const given = offers.map(({ cycleDays, out }): Term => [cycleDays, out]);
  program.equal(`balance ${partner}`, [...teuDaysIn(offers), ...times(-1, given)], 0);
}

function teuDaysIn(offers: readonly OfferVariables[]): Term[] {
  return offers.map((offer) => [offer.cycleDays, offer.in]);
}

function total(variables: readonly number[]): Term[] {
  return variables.map((variable) => [1, variable]);
}

/** The slots may reach their limit where the switch is 1, and are 0 otherwise. */
function switchedOn(
  program: ProgramBuilder,
  name: string,
  slots: readonly number[],
  limit: number,
  toggle: number,
): void {
  program.atMost(name, [...total(slots), [-limit, toggle]], 0);
}

/** The slots may reach their limit where the switch is 0, and are 0 otherwise. */
function switchedOff(
  ...[program, name, slots, limit, toggle]: Parameters<typeof switchedOn>
): void {
  program.atMost(name, [...total(slots), [limit, toggle]], limit);
}

/** In a deal, the partner holds its own slots, with those that we give and less those we take. */
export function addPartnerHoldings(
  program: ProgramBuilder,
  { contract }: Case,
  slots: SlotVariables,
  partner: string,
): Holding[] {
  const theirs = slots.offers.filter(({ offer }) => offer.partner === partner);
  const byLine = new Map(theirs.map((offer) => [offer.offer.line, offer]));
  return contract.lines.map(({ name, partnerSlots = 0 }, line) => {
    const offer = byLine.get(line);
    const most = partnerSlots + (offer?.most.out ?? 0);
    const variable = program.integer(`partner held ${name}`, 0, most);
    const taken: Term[] = offer
      ? [
          [1, offer.in],
          [-1, offer.out],
        ]
      : [];
    program.equal(`partner slots ${name}`, [[1, variable], ...taken], partnerSlots);
    return { variable, most };
  });
}
