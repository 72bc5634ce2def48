import { at } from "../common/lists";
import { type Contract, type Proposal, SOLE_PARTNER } from "../contract/contract";
import { changedOffers, movedBetween, TRADED } from "../contract/trades";
import { COLUMNS } from "../input/vocabulary/columns";
import { labelKey } from "../input/vocabulary/spelling";
import type { Value } from "../report/sheet";
import { editTable } from "./edit-table";
import { ExcelError } from "./errors";
import type { TableDraft } from "./table-draft";

/** Adds a round to Proposals, a row per offer that differs from today. No saved round changes. */
export function saveProposal(contract: Contract, { name, trades }: Proposal): Promise<void> {
  const isNamed = (other: Proposal): boolean => labelKey(other.name) === labelKey(name);
  const changed = changedOffers(contract, trades);
  const namesPartner = contract.offers.some(({ partner }) => partner !== SOLE_PARTNER);
  const columns = [
    COLUMNS.proposal,
    ...(namesPartner ? [COLUMNS.partner] : []),
    COLUMNS.line,
    ...TRADED.map((kind) => COLUMNS[kind]),
  ];
  // A round that changes nothing still needs a row to carry its name.
  const rows = (changed.length > 0 ? changed : [0]).map((offer): Value[] => {
    const { partner, line } = labelsOf(contract, offer);
    const slots = TRADED.map((kind) => at(trades, offer)[kind] || "");
    return [name, ...(namesPartner ? [partner] : []), line, ...slots];
  });

  return editTable((before) => {
    if (before.case?.contract.proposals?.some(isNamed)) {
      throw new ExcelError(`Proposals already has ${name}. Give this round another name.`);
    }
    return {
      table: "Proposals",
      fresh: { columns, rows },
      edit: (draft) => {
        for (const values of rows) draft.fill(draft.addRow(), columns, values);
      },
      isRead: (after) => {
        const saved = after.case?.contract.proposals?.find(isNamed)?.trades;
        return saved?.length === trades.length && movedBetween(saved, trades) === 0;
      },
    };
  });
}

/** Sets or clears Keep on an offer, in Offers or else in Lines. */
export function saveKeep(contract: Contract, offer: number, keep: boolean): Promise<void> {
  const { partner, line } = labelsOf(contract, offer);
  return editTable(({ found }) => {
    const inOffers = found.some(({ table, rows }) => table === "Offers" && rows > 0);
    return {
      table: inOffers ? "Offers" : "Lines",
      edit: (draft) => {
        draft.set(rowOf(draft, line, inOffers ? partner : ""), COLUMNS.keep, keep ? "yes" : "");
      },
      isRead: (after) =>
        contract.offers.every(
          (before, index) =>
            after.case &&
            Boolean(after.case.contract.offers[index]?.keep) ===
              (index === offer ? keep : Boolean(before.keep)),
        ),
    };
  });
}

function labelsOf({ offers, lines }: Contract, offer: number): { partner: string; line: string } {
  const { partner, line } = at(offers, offer);
  return { partner, line: at(lines, line).name };
}

function rowOf(draft: TableDraft, line: string, partner: string): number {
  let above = { line: "", partner: "" };
  for (const row of draft.rows) {
    // A label that is merged, or printed once, holds for the rows beneath it.
    above = {
      line: labelKey(draft.text(row, COLUMNS.line)) || above.line,
      partner: labelKey(draft.text(row, COLUMNS.partner)) || above.partner,
    };
    if (above.line === labelKey(line) && above.partner === labelKey(partner)) return row;
  }
  throw new ExcelError(`The row of ${line} was not found. Type yes under Keep there yourself.`);
}
