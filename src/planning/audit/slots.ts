import { at, groupBy, sum } from "../../common/lists";
import { significant, tidy } from "../../common/numbers";
import type { Offer, SlotTrade } from "../../contract/contract";
import type { Settings } from "../../contract/settings";
import type { Plan, SolveRequest } from "../plan";
import { check, isCount, SLIVER, wholePart } from "./check";

type SlotFigures = Pick<
  Plan,
  "purchaseCost" | "saleIncome" | "teuDays" | "purchasedTeu" | "soldTeu"
>;

interface Agreed {
  readonly offer: Offer;
  readonly trade: SlotTrade;
  readonly where: string;
  readonly cycleDays: number;
  /** Absent: not for sale. */
  readonly price?: number;
  /** The slots that it must have. Absent where they were the plan's to choose. */
  readonly fixed?: SlotTrade;
}

export function auditSlots(request: SolveRequest, trades: readonly SlotTrade[]): SlotFigures {
  const { contract, settings } = request;
  check(trades.length === contract.offers.length, "one trade per offer");
  const agreed = agreements(request, trades);
  for (const { trade, fixed = trade, where } of agreed) {
    check(slotsOf(trade).every(isCount), `whole slots on ${where}`);
    check(isSame(trade, fixed), `the fixed slots on ${where}`);
  }
  const chosen = agreed.filter(({ fixed }) => !fixed);
  for (const one of chosen) auditLimits(settings, one);
  auditTerms(settings, chosen);
  auditDirections(chosen);
  for (const [partner, theirs] of groupBy(chosen, ({ offer }) => offer.partner)) {
    const surplus = sum(theirs, ({ trade, cycleDays }) => (trade.in - trade.out) * cycleDays);
    check(Math.abs(surplus) < SLIVER, `the TEU-day balance with ${partner}`);
  }
  const teuDays = sum(agreed, ({ trade, cycleDays }) => trade.in * cycleDays);
  const volumeCounts = settings.proposal === undefined && isNegotiated(settings);
  const { teuDays: volume = teuDays } = settings;
  check(!volumeCounts || Math.abs(teuDays - volume) < SLIVER, "the fixed TEU-days");
  return {
    purchaseCost: significant(sum(agreed, ({ trade, price = 0 }) => trade.purchased * price)),
    saleIncome: significant(sum(agreed, ({ trade, offer }) => trade.sold * (offer.salePrice ?? 0))),
    teuDays: tidy(teuDays),
    purchasedTeu: sum(trades, ({ purchased }) => purchased),
    soldTeu: sum(trades, ({ sold }) => sold),
  };
}

function agreements(
  { contract, settings, goal }: SolveRequest,
  trades: readonly SlotTrade[],
): Agreed[] {
  const proposal = contract.proposals?.find(({ name }) => name === settings.proposal);
  check(proposal !== undefined || settings.proposal === undefined, "a known proposal");
  const anyPriced = contract.offers.some((offer) => offer.purchasePrice !== undefined);
  const fixedSlots = (offer: Offer, index: number): SlotTrade | undefined => {
    if (proposal) return at(proposal.trades, index);
    const bystander = goal?.kind === "deal" && goal.partner !== offer.partner;
    if (settings.model === "current" || bystander) return asToday(offer);
    return isNegotiated(settings) ? undefined : { in: 0, out: 0, purchased: 0, sold: 0 };
  };
  return contract.offers.map((offer, index) => {
    const { name, cycleDays } = at(contract.lines, offer.line);
    const forSale = offer.purchasePrice !== undefined || !anyPriced;
    return {
      offer,
      trade: at(trades, index),
      where: `${name} with ${offer.partner}`,
      cycleDays,
      price: forSale ? (settings.purchasePrice ?? offer.purchasePrice) : undefined,
      fixed: fixedSlots(offer, index),
    };
  });
}

function auditLimits(settings: Settings, { offer, trade, where, price }: Agreed): void {
  const { model, swapAllowance, allowanceChange } = settings;
  const { purchased, sold } = trade;
  const limit = (stated?: number): number =>
    stated === undefined
      ? wholePart((offer.currentIn + offer.currentOut) * (1 + swapAllowance + allowanceChange))
      : wholePart(stated * (1 + allowanceChange));
  check(model === "purchase" || purchased + sold === 0, `no buying or selling on ${where}`);
  check(trade.in + purchased <= limit(offer.stated?.maxIn), `Max in on ${where}`);
  check(trade.out + sold <= limit(offer.stated?.maxOut), `Max out on ${where}`);
  check(purchased === 0 || price !== undefined, `a purchase price on ${where}`);
  check(sold === 0 || offer.salePrice !== undefined, `a sale price on ${where}`);
}

function auditTerms({ lotSize = 1, mostChanges = Infinity }: Settings, chosen: Agreed[]): void {
  for (const { offer, trade, where } of chosen) {
    check(trade.in >= (offer.minIn ?? 0), `Min in on ${where}`);
    check(trade.out >= (offer.minOut ?? 0), `Min out on ${where}`);
  }
  const changed = chosen.filter(({ offer, trade }) => !isSame(trade, asToday(offer)));
  for (const { offer, trade, where } of changed) {
    check(!offer.keep, `Keep on ${where}`);
    const inLots = slotsOf(trade).every((slots) => slots % lotSize === 0);
    check(inLots, `Lot size on ${where}`);
  }
  check(changed.length <= mostChanges, "Most changes");
}

function auditDirections(chosen: readonly Agreed[]): void {
  for (const onLine of groupBy(chosen, ({ offer }) => offer.line).values()) {
    const has = (kind: keyof SlotTrade): boolean => onLine.some(({ trade }) => trade[kind] > 0);
    const { where } = at(onLine, 0);
    check(!(has("in") && has("out")), `one direction on ${where}`);
    check(!(has("sold") && (has("in") || has("purchased"))), `selling alone on ${where}`);
  }
}

function isNegotiated({ model }: Settings): boolean {
  return model === "exchange" || model === "purchase";
}

function asToday({ currentIn, currentOut }: Offer): SlotTrade {
  return { in: currentIn, out: currentOut, purchased: 0, sold: 0 };
}

function slotsOf(trade: SlotTrade): number[] {
  return [trade.in, trade.out, trade.purchased, trade.sold];
}

function isSame(a: SlotTrade, b: SlotTrade): boolean {
  return slotsOf(a).join() === slotsOf(b).join();
}
