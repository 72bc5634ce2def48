import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { InputTable } from "../tables/input-table";
import { isCaveat } from "../vocabulary/caveats";
import { NOT_EVERY_WEEK, RESTRICTS, SWITCHED_OFF } from "../vocabulary/signals";
import type { UnusedUnits } from "./unused-units";

/** Names the notes and comments on cells that are read. Not every host shows them, so none is acted on. */
export function reportCellNotes(table: InputTable, units: UnusedUnits, log: ProblemLog): void {
  const { view, header, body } = table.flat;
  const { marks, corner } = view.grid;
  if (!marks?.notes || !corner) return;
  for (const { text, ...onSheet } of marks.notes) {
    const inGrid = { row: onSheet.row - corner.row, column: onSheet.column - corner.column };
    const { row, column } = view.blockInGrid({ ...inGrid, rowCount: 1, columnCount: 1 });
    const isRead = header.claims.some(({ position }) => position === column);
    if (!isRead || row < header.top || row >= body.end) continue;
    const spot = view.spot(row, column);
    if (units.inNote(table, { ...spot, text }, column)) continue;
    const bears =
      isCaveat(text) || [SWITCHED_OFF, NOT_EVERY_WEEK, RESTRICTS].some((words) => words.test(text));
    const message = `The note on this cell, ${quoted(text)}, is not acted on. If it should be, change the cell.`;
    log[bears ? "warning" : "note"](spot, message, "cells with notes");
  }
}
