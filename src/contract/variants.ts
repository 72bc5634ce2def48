import type { Case, SlotTrade } from "./contract";
import type { Settings } from "./settings";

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
