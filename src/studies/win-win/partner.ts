import { at } from "../../common/lists";
import type { Case, SlotTrade } from "../../contract/contract";
import { partners } from "../../contract/terms";
import { asToday } from "../../contract/variants";

/** Whose cargo PartnerMarkets is. Undefined where there are several, and the settings do not say. */
export function chosenPartner({ contract, settings }: Case): string | undefined {
  const everyone = partners(contract);
  return everyone.length === 1 ? everyone[0] : everyone.find((name) => name === settings.partner);
}

export function lacksPartner(planned: Case): string | undefined {
  const { contract } = planned;
  if (!contract.partnerMarkets) {
    return "The win-win study needs your estimate of the partner's cargo. Add the tables PartnerMarkets and PartnerBounds, laid out as Markets and Bounds.";
  }
  if (contract.lines.every(({ partnerSlots }) => partnerSlots === undefined)) {
    return "The win-win study needs the slots that the partner controls. Add a column Partner slots to Lines.";
  }
  return chosenPartner(planned) === undefined
    ? `Say whose cargo PartnerMarkets is: set Partner to one of ${partners(contract).join(", ")}.`
    : undefined;
}

/** These slots from across the table. Our demand and rate changes are not the partner's. */
export function seenByPartner(planned: Case, partner: string, trades: readonly SlotTrade[]): Case {
  const { contract, settings } = asToday(planned);
  return {
    contract: {
      lines: contract.lines.map((line) => ({
        ...line,
        controlledSlots: line.partnerSlots ?? 0,
        shipCapacity: undefined,
      })),
      markets: contract.partnerMarkets ?? [],
      offers: contract.offers.flatMap(({ partner: name, line }, offer) => {
        const trade = at(trades, offer);
        return name === partner
          ? { partner, line, currentIn: trade.out, currentOut: trade.in }
          : [];
      }),
      hubs: contract.hubs,
    },
    settings: { ...settings, demandChange: 0, rateChange: 0, gap: 0 },
  };
}
