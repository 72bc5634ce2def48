import { at } from "../../common/lists";
import type { Case, Offer, SlotLimits, SlotTrade } from "../../contract/contract";
import { purchasePrices, slotLimits } from "../../contract/terms";
import { chosenProposal, exchanges, todaysTrade } from "../../contract/trades";
import type { ProgramBuilder, Term } from "../../solver/program";

const NO_TRADE: SlotTrade = { in: 0, out: 0, purchased: 0, sold: 0 };

/** n, q, y and s on one offer. */
export interface OfferVariables extends Record<keyof SlotTrade, number> {
  readonly offer: Offer;
  readonly label: string;
  readonly cycleDays: number;
  /** The most that each of the four can be. */
  readonly most: SlotTrade;
  /** Absent where the slots are not up for negotiation, and no rule applies. */
  readonly limits?: SlotLimits;
  /** Sales less purchases. */
  readonly income: readonly Term[];
}

export type Negotiable = OfferVariables & { readonly limits: SlotLimits };

export function isNegotiable(offer: OfferVariables): offer is Negotiable {
  return offer.limits !== undefined;
}

/** With `onlyWith`, every other partner keeps today's terms. */
export function addOffers(
  program: ProgramBuilder,
  planned: Case,
  onlyWith?: string,
): OfferVariables[] {
  const { contract, settings } = planned;
  const prices = purchasePrices(planned);
  const proposal = chosenProposal(planned);
  return contract.offers.map((offer, index) => {
    const { name, cycleDays } = at(contract.lines, offer.line);
    const label = `${name} ${offer.partner}`;
    const bystander = onlyWith !== undefined && onlyWith !== offer.partner;
    const limits = exchanges(planned) && !bystander ? slotLimits(offer, settings) : undefined;
    const unchosen = settings.model === "current" || bystander ? todaysTrade(offer) : NO_TRADE;
    const least = limits ? NO_TRADE : (proposal?.trades[index] ?? unchosen);
    const most = limits ? mostTraded(planned, offer, limits, prices[index]) : least;
    const slots = (verb: string, kind: keyof SlotTrade): number =>
      program.integer(`${verb} ${label}`, least[kind], most[kind]);
    const variables = {
      in: slots("take", "in"),
      out: slots("give", "out"),
      purchased: slots("buy", "purchased"),
      sold: slots("sell", "sold"),
    };
    const income: Term[] = [
      [-(prices[index] ?? 0), variables.purchased],
      [offer.salePrice ?? 0, variables.sold],
    ];
    return { offer, label, cycleDays, most, limits, income, ...variables };
  });
}

function mostTraded(
  { settings }: Case,
  { salePrice }: Offer,
  { maxIn, maxOut }: SlotLimits,
  purchasePrice?: number,
): SlotTrade {
  const forMoney = settings.model === "purchase";
  return {
    in: maxIn,
    out: maxOut,
    purchased: forMoney && purchasePrice !== undefined ? maxIn : 0,
    sold: forMoney && salePrice !== undefined ? maxOut : 0,
  };
}

export function tradesOf(offers: readonly OfferVariables[], values: Float64Array): SlotTrade[] {
  return offers.map((offer) => ({
    in: at(values, offer.in),
    out: at(values, offer.out),
    purchased: at(values, offer.purchased),
    sold: at(values, offer.sold),
  }));
}
