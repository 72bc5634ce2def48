import { at } from "../contract/lists";
import { COLUMNS } from "./columns";
import {
  cellAt,
  cellSpot,
  columnsOf,
  endRow,
  type Grid,
  isBlank,
  isBlankOrZero,
  rangeSpot,
  textOf,
} from "./grid";
import { headerFinder, headerRecogniser, isComplete } from "./header";
import { rowsJustBelow, warnOfRowBelow } from "./margins";
import type { ProblemLog } from "./problem-log";
import { SETTINGS_TABLE } from "./schemas";
import { parseSettingsText, type SettingEntry, settingNamed, withRepeatsFaulted } from "./settings";

interface Layout {
  readonly firstRow: number;
  readonly names: number;
  readonly values: number;
}

/** The rows of a table of settings, which may lack a header, or be cells of "Name=Value" text. */
export function settingEntries(grid: Grid, log: ProblemLog): SettingEntry[] {
  const layout = layoutUnderHeader(grid) ?? layoutWithoutHeader(grid);
  if (!layout) return [];
  const startsAnotherTable = headerRecogniser();
  const entries: SettingEntry[] = [];
  for (let row = layout.firstRow; row < endRow(grid); row++) {
    const name = cellAt(grid, row, layout.names);
    const isOther = !isBlankOrZero(name) && !settingNamed(textOf(name));
    if (isOther && startsAnotherTable(grid, row, layout.names)) break;
    entries.push(...entriesInRow(grid, row, layout));
  }

  const below = rowsJustBelow(grid).find((row) =>
    settingNamed(textOf(cellAt(grid, row, layout.names))),
  );
  if (below !== undefined) warnOfRowBelow(grid, below, layout.names, log);
  return withRepeatsFaulted(entries);
}

function layoutUnderHeader(grid: Grid): Layout | undefined {
  const header = headerFinder(SETTINGS_TABLE).inGrid(grid);
  if (!header || !isComplete(header)) return undefined;
  const { positions } = at(header.layouts, 0);
  const [names = 0, values = 0] = [positions.get(COLUMNS.setting), positions.get(COLUMNS.value)];
  return { firstRow: header.row + 1, names, values };
}

/** The names are in the first column that has a setting, or else in the first that has anything. */
function layoutWithoutHeader(grid: Grid): Layout | undefined {
  let firstFilled: number | undefined;
  const from = (names: number): Layout => ({ firstRow: grid.range.row, names, values: names + 1 });
  for (let row = grid.range.row; row < endRow(grid); row++) {
    const column = columnsOf(grid, row).find((c) => !isBlankOrZero(cellAt(grid, row, c)));
    if (column === undefined) continue;
    if (settingNamed(textOf(cellAt(grid, row, column)))) return from(column);
    firstFilled = Math.min(column, firstFilled ?? column);
  }
  return firstFilled === undefined ? undefined : from(firstFilled);
}

function entriesInRow(grid: Grid, row: number, layout: Layout): SettingEntry[] {
  const [nameCell, value] = [cellAt(grid, row, layout.names), cellAt(grid, row, layout.values)];
  const name = textOf(nameCell);
  const isLoneCell = grid.range.rowCount === 1 && grid.range.columnCount === 1;
  if (isBlankOrZero(nameCell) && isBlankOrZero(value)) return [];

  if (typeof nameCell === "string" && (isLoneCell || /^[^=]{1,30}=/.test(name))) {
    return columnsOf(grid, row).flatMap((column) => {
      const cell = cellAt(grid, row, column);
      if (typeof cell !== "string" || !(isLoneCell || cell.includes("="))) return [];
      const { place } = isLoneCell ? rangeSpot(grid) : cellSpot(grid, row, column);
      return parseSettingsText(cell, place);
    });
  }

  const setting = settingNamed(name);
  // Words with no value beside them are a title or a remark.
  if (!setting && !isLoneCell && (grid.corner ? isBlank(value) : isBlankOrZero(value))) return [];
  const spot = cellSpot(grid, row, setting ? layout.values : layout.names);
  return [{ name, value, ...spot, ...(!grid.corner && value === 0 && { mayBeBlank: true }) }];
}
