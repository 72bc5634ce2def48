import { cellAt, columnsOf, isBlank, rowsOf, textOf, type Grid } from "../input/grid";
import { ProblemLog } from "../input/problem-log";
import { readSettings } from "../input/read-settings";
import { problemText } from "../input/reading";
import { settingNamed, type SettingEntry } from "../input/vocabulary/settings";
import { gridNamed, type Tables } from "../input/find/tables";
import type { Area } from "../input/workbook";
import type { Value } from "../report/sheet";
import { ExcelError } from "./errors";
import { cellBlock } from "./ranges";
import type { Growth } from "./table-edits";

/** A percentage is a fraction, and "" restores the default. */
export interface SettingChange {
  readonly name: string;
  readonly value: Value;
}

/** What to put in one cell for the setting `name`: its value, or in a new row also its name. */
interface SettingEdit extends SettingChange {
  readonly area: Area;
  readonly isNew: boolean;
}

/** Undefined where the workbook has no Settings table. */
export function planSettingEdits(
  tables: Tables,
  changes: readonly SettingChange[],
): { edits: SettingEdit[]; growth?: Growth } | undefined {
  const log = new ProblemLog();
  const grid = gridNamed(tables, "Settings", log);
  const [unreadable] = log.problems();
  if (unreadable) throw new ExcelError(problemText(unreadable));
  if (!grid?.corner || !grid.source) return undefined;

  const { corner, range, source } = grid;
  const { entries } = readSettings(tables);
  const layout = newRowLayout(grid, entries);
  const cell = (row: number, column: number): Area => ({
    sheet: corner.sheet,
    ...cellBlock(corner.row + row, corner.column + column),
  });

  let { row } = layout;
  const edits = changes.flatMap((change) => {
    const rows = entries.filter(({ name }) => settingNamed(name) === settingNamed(change.name));
    if (rows.length > 0 || change.value === "")
      return rows.map((entry) => replacing(entry, change));
    return [
      { ...change, value: change.name, area: cell(row, layout.names), isNew: true },
      { ...change, area: cell(row++, layout.values), isNew: true },
    ];
  });

  const rowCount = row - range.row;
  if (rowCount <= range.rowCount) return { edits };
  const columnCount = Math.max(range.columnCount, layout.values - range.column + 1);
  const area = { ...cell(range.row, range.column), rowCount, columnCount };
  return { edits, growth: { source, area } };
}

function replacing({ place, area }: SettingEntry, change: SettingChange): SettingEdit {
  if (area) return { ...change, area, isNew: false };
  throw new ExcelError(`${change.name} is part of the text in ${place}. Change it there.`);
}

/** New rows follow the last setting and copy its columns, or else follow whatever is there. */
function newRowLayout(
  grid: Grid,
  entries: readonly SettingEntry[],
): { row: number; names: number; values: number } {
  const last = entries.filter(({ name, area }) => area && settingNamed(name)).at(-1);
  if (last?.area && grid.corner) {
    const row = last.area.row - grid.corner.row;
    const names = columnsOf(grid, row).find((c) => textOf(cellAt(grid, row, c)) === last.name);
    const values = last.area.column - grid.corner.column;
    return { row: row + 1, names: names ?? values - 1, values };
  }
  const firstFilled = (row: number): number | undefined =>
    columnsOf(grid, row).find((column) => !isBlank(cellAt(grid, row, column)));
  const header = rowsOf(grid)
    .filter((row) => firstFilled(row) !== undefined)
    .at(-1);
  const names = (header === undefined ? undefined : firstFilled(header)) ?? grid.range.column;
  return { row: header === undefined ? grid.range.row : header + 1, names, values: names + 1 };
}
