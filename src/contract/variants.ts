import { tidy } from "../common/numbers";
import type { Case, SlotTrade } from "./contract";
import type { Settings } from "./settings";
import { plannedMarkets } from "./terms";
import { chosenProposal } from "./trades";

export function withSettings({ contract, settings }: Case, changes: Partial<Settings>): Case {
  return { contract, settings: { ...settings, ...changes } };
}

/** The case under today's terms. The settings that cannot bear on it go, so that it is solved once. */
export function asToday(planned: Case, model: "current" | "none" = "current"): Case {
  const unused = { teuDays: undefined, purchasePrice: undefined, allowanceChange: 0 };
  return withSettings(planned, { model, proposal: undefined, ...unused });
}

/** The case with its slots fixed to these trades, as the setting `Proposal` fixes them. */
export function atSlots(planned: Case, trades: readonly SlotTrade[], name = "The plan"): Case {
  const contract = { ...planned.contract, proposals: [{ name, trades }] };
  return withSettings({ ...planned, contract }, { proposal: name });
}

/** The case with the Min of some markets lowered by so many boxes. */
export function withMinimumsLowered(
  planned: Case,
  shortfalls: readonly { readonly market: number; readonly boxes: number }[],
): Case {
  const lowered = new Map(shortfalls.map(({ market, boxes }) => [market, boxes]));
  // A shortfall counts from the Min as Demand change has left it.
  const asPlanned = plannedMarkets(planned);
  const markets = planned.contract.markets.map((market, index) => {
    const boxes = lowered.get(index);
    if (boxes === undefined) return market;
    return { ...market, min: Math.max(0, tidy((asPlanned[index]?.min ?? 0) - boxes)) };
  });
  return { ...planned, contract: { ...planned.contract, markets } };
}

/** The case without what cannot bear on its plan, so that saving a round leaves the plan fresh. */
export function essentials(planned: Case): Case {
  const chosen = chosenProposal(planned);
  return {
    contract: { ...planned.contract, proposals: chosen && [chosen], weeks: undefined },
    settings: { ...planned.settings, ourName: undefined, forecastError: undefined },
  };
}
