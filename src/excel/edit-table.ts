import { sameName } from "../input/addresses";
import type { Column } from "../input/vocabulary/column";
import { readCase } from "../input/read-case";
import type { Reading, TableName } from "../input/reading";
import { readTables } from "../input/find/read-tables";
import type { Value } from "../report/sheet";
import { inputSheet } from "../samples/input-sheet";
import { changeWorkbook } from "./batch";
import { ExcelError } from "./errors";
import { addTableSheet } from "./insert";
import { TableDraft, unwritable } from "./table-draft";
import { applyEdits } from "./table-edits";
import { inputsMayHaveChanged } from "./watch";
import { openWorkbook } from "./workbook";

export interface TableChange {
  readonly table: TableName;
  /** What to put on a new sheet, where the workbook has no such table. */
  readonly fresh?: { readonly columns: readonly Column[]; readonly rows: readonly Value[][] };
  edit(draft: TableDraft): void;
  /** Whether the workbook now says what was meant. If not, the edits are taken back. */
  isRead?(reading: Reading): boolean;
}

const REMARK = "SlotPlan's pane saves to this table. You may type in it too.";

/** Writes into one of the planner's own tables, wherever it is and whatever its headers are. */
export function editTable(changeFor: (reading: Reading) => TableChange): Promise<void> {
  return changeWorkbook(async (context) => {
    const tables = await readTables(openWorkbook());
    const reading = readCase(tables);
    const change = changeFor(reading);
    const { table, fresh } = change;
    const found = reading.found.find((candidate) => candidate.table === table);
    const grid = tables.grids.find(({ name }) => sameName(name, readAs(table, reading)));
    if (!found || !grid) {
      const fault = tables.unreadable.find(({ name }) => sameName(name, table))?.fault;
      if (!fresh || fault) throw new ExcelError(fault ?? `The workbook has no ${table} table.`);
      await addTableSheet(context, inputSheet({ name: table, ...fresh }, REMARK));
      return;
    }

    const draft = new TableDraft(found, grid);
    change.edit(draft);
    await applyEdits(context, draft.planned());
    if (change.isRead?.(readCase(await readTables(openWorkbook()))) ?? true) return;
    await applyEdits(context, draft.undone());
    throw unwritable(found);
  }).finally(inputsMayHaveChanged);
}

/** A setting may name another table to be read in place of Lines. */
function readAs(table: TableName, reading: Reading): string {
  return (table === "Lines" ? reading.case?.settings.linesTable : undefined) ?? table;
}
