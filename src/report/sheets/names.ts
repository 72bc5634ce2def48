import { SOLE_PARTNER } from "../../contract/contract";

export const SHEET_NAMES = {
  summary: "SlotPlan Summary",
  exchange: "SlotPlan Exchange",
  allocation: "SlotPlan Allocation",
  markets: "SlotPlan Markets",
  legs: "SlotPlan Legs",
  scenarios: "SlotPlan Scenarios",
} as const;

const PARTNER_SHEET_PREFIX = "SlotPlan for ";

const LONGEST_NAME = 31;

/** A name that Excel accepts for each partner's page, all different whatever their letter case. */
export function partnerSheetNames(partners: readonly string[]): string[] {
  const taken = new Set<string>();
  return partners.map((partner) => {
    const label = partner === SOLE_PARTNER ? "partner" : partner;
    const wanted = PARTNER_SHEET_PREFIX + label.replace(/[\\/?*:[\]\p{Cc}]/gu, "-");
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? "" : ` (${copy})`;
      // A cut may leave half a character, and a name may not end in an apostrophe.
      const stem = wanted.slice(0, LONGEST_NAME - suffix.length).replace(/['\p{Cs}]$/u, "-");
      const name = stem + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}
