import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { SOLE_PARTNER } from "../../contract/contract";

export const SHEET_NAMES = {
  summary: "SlotPlan Summary",
  exchange: "SlotPlan Exchange",
  allocation: "SlotPlan Allocation",
  markets: "SlotPlan Markets",
  legs: "SlotPlan Legs",
  gain: "SlotPlan Gain",
  routes: "SlotPlan Routes",
  brief: "SlotPlan Brief",
  scenarios: "SlotPlan Scenarios",
} as const;

const LONGEST_NAME = 31;
const FORBIDDEN = /[\\/?*:[\]\p{Cc}]/gu;

/** A name that Excel accepts for each partner's page, all different whatever their letter case. */
export function partnerSheetNames(partners: readonly string[], round?: string): string[] {
  const labels = partners.map((partner) => (partner === SOLE_PARTNER ? "partner" : partner));
  if (round !== undefined) return labels.map((label) => roundSheetName(round, label));
  const taken = new Set<string>();
  return labels.map((label) => {
    for (let copy = 1; ; copy++) {
      const name = accepted(`SlotPlan for ${label}`, copy === 1 ? "" : ` (${copy})`);
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

/** A name that had to be changed ends in a code, so that it is this round's alone whatever others come. */
function roundSheetName(round: string, partner: string): string {
  const wanted = `SlotPlan ${round} for ${partner}`;
  if (accepted(wanted) === wanted) return wanted;
  return accepted(wanted, ` ${bytesToHex(sha256(wanted)).slice(0, 5)}`);
}

function accepted(wanted: string, suffix = ""): string {
  const stem = wanted.replace(FORBIDDEN, "-").slice(0, LONGEST_NAME - suffix.length);
  // A cut may leave half a character, and a name may not end in an apostrophe.
  return stem.replace(/['\p{Cs}]$/u, "-") + suffix;
}
