import { figure } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import type { Case, Offer } from "../../contract/contract";
import { offerLabel } from "../../contract/labels";
import { exchanges } from "../../contract/trades";
import { withSettings } from "../../contract/variants";

/** One thing that the planner has laid down. */
interface Term {
  readonly label: string;
  lift(planned: Case): Case;
}

export interface FaultyTerms {
  readonly cause: string;
  readonly cure: string;
  readonly without: Case;
}

/** A few terms whose lifting gives a plan. None where lifting them all does not. */
export async function termsAtFault(
  planned: Case,
  hasPlan: (planned: Case) => Promise<boolean>,
): Promise<FaultyTerms | undefined> {
  const without = (terms: readonly Term[]): Case =>
    terms.reduce((rest, term) => term.lift(rest), planned);
  const all = termsOf(planned);
  if (all.length === 0 || !(await hasPlan(without(all)))) return undefined;

  // Terms come back by halves, so a hundred of them take a dozen solves.
  let lifted = all;
  const bringBack = async (some: readonly Term[]): Promise<void> => {
    const fewer = lifted.filter((term) => !some.includes(term));
    if (fewer.length > 0 && (await hasPlan(without(fewer)))) lifted = fewer;
    else if (some.length > 1) {
      await bringBack(some.slice(0, some.length >> 1));
      await bringBack(some.slice(some.length >> 1));
    }
  };
  await bringBack(all);
  const labels = listedBriefly(lifted.map(({ label }) => label));
  return {
    cause: `${labels} ${lifted.length > 1 ? "leave" : "leaves"} no plan that keeps the other rules.`,
    cure: `Clear ${lifted.length > 1 ? "them" : "it"}`,
    without: without(lifted),
  };
}

export function termsOf(planned: Case): Term[] {
  if (!exchanges(planned)) return [];
  const { contract, settings } = planned;
  const setting = (name: string, key: "lotSize" | "mostChanges"): Term[] => {
    const value = settings[key];
    if (value === undefined) return [];
    const lift = (of: Case): Case => withSettings(of, { [key]: undefined });
    return [{ label: `${name} (${figure(value)})`, lift }];
  };
  const ofOffers = contract.offers.flatMap((offer, index) => {
    const column = (name: string, key: "keep" | "minIn" | "minOut"): Term[] => {
      const value = offer[key];
      if (!value) return [];
      const cleared = (one: Offer, i: number): Offer =>
        i === index ? { ...one, [key]: undefined } : one;
      return [
        {
          label: `${name}${value === true ? "" : ` (${figure(value)})`} on ${offerLabel(contract, offer)}`,
          lift: (of) => ({
            ...of,
            contract: { ...of.contract, offers: of.contract.offers.map(cleared) },
          }),
        },
      ];
    };
    return [
      ...column("Keep", "keep"),
      ...column("Min in", "minIn"),
      ...column("Min out", "minOut"),
    ];
  });
  return [
    ...ofOffers,
    ...setting("Lot size", "lotSize"),
    ...setting("Most changes", "mostChanges"),
  ];
}
