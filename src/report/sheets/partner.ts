import type { Answer } from "../../answers/answer";
import { at } from "../../common/lists";
import { figure, tidy } from "../../common/numbers";
import { type Case, type Proposal, SOLE_PARTNER } from "../../contract/contract";
import { partners } from "../../contract/terms";
import { chosenProposal } from "../../contract/trades";
import { clockTime } from "../formats";
import { dataColumn, HEADER_ROW, Page } from "../layout/page";
import { type Agreement, agreements, slotsOnLines, type Term } from "../plan/exchange";
import type { Sheet } from "../sheet";
import { type Field, type Table, tableOf } from "../table";
import { partnerSheetNames } from "./names";

/** A carrier in a sentence. Without a name it is addressed as in a letter. */
interface Party {
  readonly isNamed: boolean;
  readonly object: string;
  /** "We give", "Orient gives". */
  does(verb: string): string;
}

interface Parties {
  readonly we: Party;
  readonly they: Party;
}

/**
 * A page to hand to each partner. It is drawn from that partner's slots alone, so it cannot give
 * away a rate, a volume, a limit, the profit, or the terms with anyone else.
 */
export function partnerSheets({ case: planned, outcome }: Answer, solvedAt: Date): Sheet[] {
  const round = chosenProposal(planned);
  return pages(planned, round ?? { trades: outcome.plan?.trades }, solvedAt);
}

/** As `partnerSheets`, for one round of the negotiation, on sheets of that round's own. */
export function roundSheets(planned: Case, round: Proposal, date: Date): Sheet[] {
  return pages(planned, round, date);
}

function pages(planned: Case, { name: round, trades }: Partial<Proposal>, date: Date): Sheet[] {
  const { contract, settings } = planned;
  const all = partners(contract);
  const agreed = trades && agreements(contract, trades);
  return partnerSheetNames(all, round).map((name, index) => {
    const partner = at(all, index);
    const typed = partner === SOLE_PARTNER ? settings.partner : partner;
    const parties = {
      we: party(settings.ourName, "We", "us"),
      they: party(typed === SOLE_PARTNER ? undefined : typed, "You", "you"),
    };
    const agreement = agreed && at(agreed, index);
    const page = new Page(
      title(parties, round),
      `Prepared ${clockTime(date)}`,
      lead(agreement, parties),
    );
    const block = page.table(termsTable(agreement?.terms ?? [], parties.we));
    page.style({ ...dataColumn(block, 1), columnCount: 2 }, { bold: true });
    page.section("Who gives what", inWords(agreement?.terms ?? [], parties));
    return page.finish(name, { frozenRows: HEADER_ROW + 1, fit: "page", hideGridlines: true });
  });
}

function party(name: string | undefined, subject: string, object: string): Party {
  return {
    isNamed: name !== undefined,
    object: name ?? object,
    does: (verb) => (name === undefined ? `${subject} ${verb}` : `${name} ${verb}s`),
  };
}

function title({ we, they }: Parties, round?: string): string {
  const ours = they.isNamed ? ` between ${we.object} and ${they.object}` : ` with ${we.object}`;
  const theirs = they.isNamed ? ` for ${they.object}` : "";
  return `Slot exchange proposal${we.isNamed ? ours : theirs}${round === undefined ? "" : `: ${round}`}`;
}

function lead(agreement: Agreement | undefined, { we }: Parties): string {
  if (!agreement) return "There is no proposal.";
  const { teuDaysIn, teuDaysOut } = agreement;
  const balance =
    teuDaysIn === teuDaysOut
      ? `The exchange balances at ${figure(teuDaysIn)} TEU-days each way.`
      : `${we.does("take")} ${figure(teuDaysIn)} TEU-days and ${we.isNamed ? "gives" : "give"} ${figure(teuDaysOut)}.`;
  return `Slots a week. ${balance}`;
}

function inWords(terms: readonly Term[], { we, they }: Parties): string[] {
  const deeds = [
    ["out", we, "give", they],
    ["in", they, "give", we],
    ["sold", we, "sell", they],
    ["purchased", they, "sell", we],
  ] as const;
  return deeds.flatMap(([kind, giver, verb, taker]) => {
    const slots = slotsOnLines(terms, kind);
    return slots ? `${giver.does(verb)} ${taker.object} ${slots}.` : [];
  });
}

function termsTable(terms: readonly Term[], we: Party): Table {
  const traded = terms.filter(
    ({ offer, ...term }) =>
      term.in + term.out + term.purchased + term.sold + offer.currentIn + offer.currentOut > 0,
  );
  const within = (verb: string): string => (we.isNamed ? we.does(verb) : `we ${verb}`);
  const bought: Field<Term> = [`${we.does("buy")} (TEU)`, "number", (term) => term.purchased];
  const sold: Field<Term> = [`${we.does("sell")} (TEU)`, "number", (term) => term.sold];
  // An empty column would hint that we have thought of buying or selling.
  const sells = traded.some((term) => term.sold > 0);
  const buys = traded.some((term) => term.purchased > 0);
  return tableOf(traded, [
    ["Line", "text", (term) => term.lineName],
    [`${we.does("take")} (TEU)`, "number", (term) => term.in],
    [`${we.does("give")} (TEU)`, "number", (term) => term.out],
    ["Cycle days", "number", (term) => term.cycleDays],
    [`TEU-days ${within("take")}`, "number", (term) => tidy(term.in * term.cycleDays)],
    [`TEU-days ${within("give")}`, "number", (term) => tidy(term.out * term.cycleDays)],
    [`${we.does("take")} today (TEU)`, "number", ({ offer }) => offer.currentIn],
    [`${we.does("give")} today (TEU)`, "number", ({ offer }) => offer.currentOut],
    ...(buys || sells ? [bought] : []),
    ...(sells ? [sold] : []),
  ]);
}
