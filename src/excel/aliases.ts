import { type AliasChoice, aliasRow } from "../input/account";
import { COLUMNS } from "../input/vocabulary/columns";
import { labelKey } from "../input/vocabulary/spelling";
import { editTable } from "./edit-table";

const ALIAS_COLUMNS = [COLUMNS.aliasTable, COLUMNS.aliasText, COLUMNS.means, COLUMNS.unit];

/** Saves what a header, port or type means, in place of what Aliases said of it. No meaning: nothing. */
export function saveAlias(choice: AliasChoice): Promise<void> {
  const values = choice.meaning === "" ? ALIAS_COLUMNS.map(() => "") : [...aliasRow(choice)];
  return editTable(() => ({
    table: "Aliases",
    fresh: { columns: ALIAS_COLUMNS, rows: [values] },
    edit: (draft) => {
      const earlier = draft.rows.filter(
        (row) =>
          labelKey(draft.text(row, COLUMNS.aliasTable)) === labelKey(choice.table) &&
          labelKey(draft.text(row, COLUMNS.aliasText)) === labelKey(choice.text),
      );
      for (const row of earlier.length > 0 ? earlier : [draft.addRow()]) {
        draft.fill(row, ALIAS_COLUMNS, values);
      }
    },
  }));
}
