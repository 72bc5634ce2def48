import { SOLE_PARTNER } from "../../contract/contract";
import { at } from "../../common/lists";
import { figure, tidy } from "../../common/numbers";
import { partners } from "../../contract/terms";
import type { Answer } from "../../answers/answer";
import { clockTime } from "../formats";
import { dataColumn, HEADER_ROW, Page } from "../layout/page";
import { type Proposal, proposals, type Term } from "../plan/exchange";
import type { Sheet } from "../sheet";
import { partnerSheetNames } from "./names";
import { type Field, type Table, tableOf } from "../table";

/**
 * A page to hand to each partner. It is drawn from that partner's slots alone, so it cannot give
 * away a rate, a volume, a limit, the profit, or the terms with anyone else.
 */
export function partnerSheets({ case: { contract }, outcome }: Answer, solvedAt: Date): Sheet[] {
  const all = partners(contract);
  const agreed = outcome.plan && proposals(contract, outcome.plan.trades);
  return partnerSheetNames(all).map((name, index) => {
    const partner = at(all, index);
    const proposal = agreed && at(agreed, index);
    const title = `Slot exchange proposal${partner === SOLE_PARTNER ? "" : ` for ${partner}`}`;
    const page = new Page(title, `Prepared ${clockTime(solvedAt)}`, lead(proposal));
    const block = page.table(termsTable(proposal?.terms ?? []));
    page.style({ ...dataColumn(block, 1), columnCount: 2 }, { bold: true });
    return page.finish(name, { frozenRows: HEADER_ROW + 1, fit: "page" });
  });
}

function lead(proposal: Proposal | undefined): string {
  if (!proposal) return "There is no proposal.";
  const { teuDaysIn, teuDaysOut } = proposal;
  const balance =
    teuDaysIn === teuDaysOut
      ? `The exchange balances at ${figure(teuDaysIn)} TEU-days each way.`
      : `We take ${figure(teuDaysIn)} TEU-days and give ${figure(teuDaysOut)}.`;
  return `Slots a week. ${balance}`;
}

function termsTable(terms: readonly Term[]): Table {
  const traded = terms.filter(
    ({ offer, ...term }) =>
      term.in + term.out + term.purchased + term.sold + offer.currentIn + offer.currentOut > 0,
  );
  const bought: Field<Term> = ["We buy (TEU)", "number", (term) => term.purchased];
  const sold: Field<Term> = ["We sell (TEU)", "number", (term) => term.sold];
  // An empty column would hint that we have thought of buying or selling.
  const sells = traded.some((term) => term.sold > 0);
  const buys = traded.some((term) => term.purchased > 0);
  return tableOf(traded, [
    ["Line", "text", (term) => term.lineName],
    ["We take (TEU)", "number", (term) => term.in],
    ["We give (TEU)", "number", (term) => term.out],
    ["Cycle days", "number", (term) => term.cycleDays],
    ["TEU-days we take", "number", (term) => tidy(term.in * term.cycleDays)],
    ["TEU-days we give", "number", (term) => tidy(term.out * term.cycleDays)],
    ["We take today (TEU)", "number", ({ offer }) => offer.currentIn],
    ["We give today (TEU)", "number", ({ offer }) => offer.currentOut],
    ...(buys || sells ? [bought] : []),
    ...(sells ? [sold] : []),
  ]);
}
