import { counted } from "../../common/numbers";
import { contains } from "../addresses";
import type { FlatTable } from "../flatten/flatten";
import { headingSpot, IN_ALIASES } from "../flatten/header-checks";
import { quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { Column } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import { BOXES, SLOTS } from "../vocabulary/quantities";
import { COMMENTED_OUT, SWITCHED_OFF } from "../vocabulary/signals";
import type { Block } from "../workbook";

/** Warns of cells that are used, though they look switched off, stale or shared. */
export function reportSwitchedOff(table: FlatTable, log: ProblemLog): void {
  if (table.view.grid.marks) reportMarks(table, log);
  if (table.view.grid.merges) reportMergedFigures(table, log);
  reportNames(table, log);
}

/** The columns whose labels are the planner's own, so that a mark in one matches nothing and stops nothing. */
const NAMES: readonly Column[] = [COLUMNS.line, COLUMNS.partner, COLUMNS.customer];

function reportNames({ view, header, body }: FlatTable, log: ProblemLog): void {
  for (const { column, position } of header.claims.filter((own) => NAMES.includes(own.column))) {
    // Elsewhere a line's name refers to Lines, where it is reported.
    if (column === COLUMNS.line && !header.schema.labels.includes(COLUMNS.rotation)) continue;
    const rows = new Map(body.data.map((row) => [textOf(view.cell(row, position)), row]));
    for (const [name, row] of rows) {
      const [, stem = name, remark = ""] = /^(.+?) ?([([_].*| \p{Pd} .*)$/u.exec(name) ?? [];
      const isVersion =
        rows.has(stem) && /\b(20\d\d|new|copy|prev\w*|v\d)\b/i.test(remark.replace("_", ""));
      // A firm may well be called Old Mill.
      const isOff =
        COMMENTED_OUT.test(name) ||
        (column === COLUMNS.line && /^\(.*\)$/.test(name)) ||
        SWITCHED_OFF.test(column === COLUMNS.line ? name : remark);
      if (!isOff && !isVersion) continue;
      const message = `${quoted(name)} is planned like any other ${column.name.toLowerCase()}${isVersion ? `, beside ${quoted(stem)}` : ""}. To leave it out, delete it.`;
      log.warning(view.spot(row, position), message, "names that may switch a row off");
    }
  }
}

function reportMarks({ view, header, body }: FlatTable, log: ProblemLog): void {
  const { marks, corner, name } = view.grid;
  if (!marks || !corner) return;
  const [hiddenRows, hiddenColumns] = [new Set(marks.hiddenRows), new Set(marks.hiddenColumns)];
  const [isStruck, isStale] = [cellsOf(marks.struck), cellsOf(marks.stale ?? [])];
  const onSheet = (row: number, column: number): [number, number] => {
    const [down, across] = view.inGrid(row, column);
    return [corner.row + down, corner.column + across];
  };
  const isHidden = (side: 0 | 1, row: number, column: number): boolean =>
    view.isAcross === (side === 0)
      ? hiddenColumns.has(corner.column + (side === 0 ? row : column))
      : hiddenRows.has(corner.row + (side === 0 ? row : column));
  const first = header.claims[0]?.position ?? 0;

  for (const claim of header.claims.filter(({ position }) => isHidden(1, 0, position))) {
    log.note(
      headingSpot(view, claim),
      `${quoted(claim.text)} is hidden, and is read all the same.`,
      "hidden columns",
    );
  }
  for (const claim of header.claims.filter(({ row, position }) =>
    isStruck(...onSheet(row, position)),
  )) {
    const message = `${quoted(claim.text)} is struck out, and is read all the same. To leave it out, set it to Ignore ${IN_ALIASES}.`;
    log.warning(headingSpot(view, claim), message, "struck-out headers");
  }
  for (const row of body.data) {
    const marked = (isMarked: typeof isStruck): number[] =>
      header.claims
        .map(({ position }) => position)
        .filter(
          (column) => textOf(view.cell(row, column)) !== "" && isMarked(...onSheet(row, column)),
        );
    if (isHidden(0, row, 0)) {
      const message = `This row is hidden or filtered out, and is planned all the same. To leave it out, delete it from ${name}.`;
      log.warning(view.spot(row, first), message, "hidden rows");
    }
    for (const column of marked(isStruck).slice(0, 1)) {
      const message = `${quoted(view.cell(row, column))} is struck out, in whole or in part, and is planned all the same. To leave it out, delete it.`;
      log.warning(view.spot(row, column), message, "rows with struck-out cells");
    }
    const stale = marked(isStale);
    const zero = stale.find((column) => textOf(view.cell(row, column)) === "0");
    if (zero !== undefined) {
      const message = `This formula shows 0, and may have been saved without its value. Open the workbook in Excel, let it calculate, and save it.`;
      log.warning(view.spot(row, zero), message, "rows with formulas that show 0");
    } else if (stale[0] !== undefined) {
      const message = `The file asks Excel to calculate it again, so this formula's saved value may be old. Open the workbook in Excel and save it.`;
      log.warning(view.spot(row, stale[0]), message, "rows with formulas that may be stale");
    }
  }
}

/** Tells the cells of some blocks, however many there are. */
function cellsOf(blocks: readonly Block[]): (row: number, column: number) => boolean {
  const byRow = new Map<number, Block[]>();
  for (const block of blocks) {
    for (let row = block.row; row < block.row + block.rowCount; row++)
      byRow.set(row, [...(byRow.get(row) ?? []), block]);
  }
  return (row, column) => byRow.get(row)?.some((block) => contains(block, row, column)) === true;
}

/** A price is the same for each row. Slots or boxes might be meant for all of them together. */
function reportMergedFigures({ view, header, rows }: FlatTable, log: ProblemLog): void {
  for (const { position, column } of header.claims) {
    if (!column.quantity) continue;
    const filled = new Set(
      rows
        .map(({ index }) => index)
        .filter((row) => view.isFilledIn(row, position) && view.mergeAt(row, position)),
    );
    const [first] = filled;
    if (first === undefined) continue;
    const isAmount = column.quantity === BOXES || column.quantity === SLOTS;
    const ifShared = isAmount ? " If they share it, type each one's part." : "";
    const message = `${column.name} is merged, and counts in full for each cell that it spans: ${counted(filled.size, "more cell")} in this column.${ifShared} A formula that is given this range sees no merges, and reads those as blank.`;
    log.warning(view.spot(first, position), message);
  }
}
