import { at, groupBy, sum } from "../common/lists";
import { purchasePrices, slotLimits } from "../contract/terms";
import { times, type ProgramBuilder, type Term } from "../solver/program";
import type { Line, Offer, SlotLimits, SlotTrade } from "../contract/contract";
import type { SolveRequest } from "./plan";

/** n, q, y and s on one offer. */
export interface OfferVariables extends Record<keyof SlotTrade, number> {
  readonly offer: Offer;
  readonly label: string;
  readonly cycleDays: number;
  /** Absent where the slots are not up for negotiation, and no rule applies. */
  readonly limits?: SlotLimits;
  readonly sells: boolean;
}

/** The slots that one carrier holds on one line. */
export interface Holding {
  readonly variable: number;
  readonly most: number;
}

export interface SlotVariables {
  readonly offers: readonly OfferVariables[];
  /** One per line. */
  readonly held: readonly Holding[];
  readonly teuDays: readonly Term[];
  /** Sales less purchases. */
  readonly income: readonly Term[];
}

/**
 * Adds everything that is agreed with partners, and the rules that it must keep. On a `netted` line
 * the caller cancels slots in against slots out afterwards, so it needs no rule of direction.
 */
export function addSlots(
  program: ProgramBuilder,
  request: SolveRequest,
  netted: ReadonlySet<number>,
): SlotVariables {
  const prices = purchasePrices(request);
  const offers = request.contract.offers.map((offer, index) =>
    addOffer(program, request, offer, prices[index] !== undefined),
  );
  const byLine = groupBy(offers, ({ offer }) => offer.line);
  const held = request.contract.lines.map((line, index) => {
    const onLine = byLine.get(index) ?? [];
    const negotiable = onLine.filter(isNegotiable);
    if (!netted.has(index)) oneDirectionPerLine(program, line, negotiable);
    noBuyingWhereSelling(program, line, negotiable);
    return slotsHeld(program, line, onLine);
  });
  const negotiable = offers.filter(isNegotiable);
  for (const offer of negotiable) tradesShareTheLimits(program, offer);
  for (const [partner, theirs] of groupBy(negotiable, ({ offer }) => offer.partner)) {
    teuDaysBalance(program, partner, theirs);
  }
  const teuDays = teuDaysIn(offers);
  if (request.settings.teuDays !== undefined && exchanges(request)) {
    program.equal("fixed TEU-days", teuDays, request.settings.teuDays);
  }
  const income = offers.flatMap(({ offer, purchased, sold }, index): Term[] => [
    [-(prices[index] ?? 0), purchased],
    [offer.salePrice ?? 0, sold],
  ]);
  return { offers, held, teuDays, income };
}

export function exchanges({ settings }: SolveRequest): boolean {
  return settings.model === "exchange" || settings.model === "purchase";
}

type Negotiable = OfferVariables & { readonly limits: SlotLimits };

function isNegotiable(offer: OfferVariables): offer is Negotiable {
  return offer.limits !== undefined;
}

function addOffer(
  program: ProgramBuilder,
  request: SolveRequest,
  offer: Offer,
  forSale: boolean,
): OfferVariables {
  const { contract, settings, goal } = request;
  const { name, cycleDays } = at(contract.lines, offer.line);
  const label = `${name} ${offer.partner}`;
  const bystander = goal?.kind === "deal" && goal.partner !== offer.partner;
  const asToday = settings.model === "current" || bystander;
  const limits = exchanges(request) && !bystander ? slotLimits(offer, settings) : undefined;
  const { maxIn = 0, maxOut = 0 } = limits ?? {};
  const trades = settings.model === "purchase";
  const sells = trades && offer.salePrice !== undefined && maxOut > 0;
  const swapped = (verb: string, today: number, most: number): number =>
    program.integer(`${verb} ${label}`, asToday ? today : 0, asToday ? today : most);
  return {
    offer,
    label,
    cycleDays,
    limits,
    sells,
    in: swapped("take", offer.currentIn, maxIn),
    out: swapped("give", offer.currentOut, maxOut),
    purchased: program.integer(`buy ${label}`, 0, trades && forSale ? maxIn : 0),
    sold: program.integer(`sell ${label}`, 0, sells ? maxOut : 0),
  };
}

/** held = U − q + n + y − s, which is never negative and never more than the ship carries. */
function slotsHeld(
  program: ProgramBuilder,
  line: Line,
  offers: readonly OfferVariables[],
): Holding {
  const gained = sum(offers, ({ offer, limits }) => limits?.maxIn ?? offer.currentIn);
  const most = Math.max(0, Math.min(line.controlledSlots + gained, line.shipCapacity ?? Infinity));
  const variable = program.integer(`held ${line.name}`, 0, most);
  const parted = offers.flatMap((offer): Term[] => [
    [1, offer.out],
    [1, offer.sold],
    [-1, offer.in],
    [-1, offer.purchased],
  ]);
  program.equal(`slots ${line.name}`, [[1, variable], ...parted], line.controlledSlots);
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
  if (!offers.some(({ sells }) => sells) || offers.every(({ limits }) => limits.maxIn === 0))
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
  { contract }: SolveRequest,
  slots: SlotVariables,
  partner: string,
): Holding[] {
  const theirs = slots.offers.filter(({ offer }) => offer.partner === partner);
  const byLine = new Map(theirs.map((offer) => [offer.offer.line, offer]));
  return contract.lines.map(({ name, partnerSlots = 0 }, line) => {
    const offer = byLine.get(line);
    const most = partnerSlots + (offer?.limits?.maxOut ?? 0);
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
