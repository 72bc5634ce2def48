import { at } from "../../common/lists";
import { COLUMNS } from "../vocabulary/columns";
import {
  cellAt,
  cellSpot,
  columnsOf,
  type Grid,
  isBlank,
  isBlankOrZero,
  rangeSpot,
  rowsOf,
  textOf,
} from "../grid";
import { headerFinder, headerRecogniser, isComplete } from "../flatten/header";
import { checkHeader } from "../flatten/header-checks";
import { rowsJustBelow, warnOfRowBelow } from "../flatten/margins";
import type { ProblemLog } from "../problem-log";
import { SETTINGS_TABLE } from "../vocabulary/schemas";
import {
  parseSettingsText,
  type SettingEntry,
  settingNamed,
  withRepeatsFaulted,
} from "../vocabulary/settings";

/** The header's row, or −1, and the columns of the names and of their values. */
interface Layout {
  readonly header: number;
  readonly names: number;
  readonly values: number;
}

/** The rows of a table of settings, which may lack a header, or be cells of "Name=Value" text. */
export function settingEntries(grid: Grid, log: ProblemLog): SettingEntry[] {
  const layout = layoutUnderHeader(grid, log) ?? layoutWithoutHeader(grid);
  const startsAnotherTable = headerRecogniser();
  const entries: SettingEntry[] = [];
  for (const row of rowsOf(grid)) {
    if (!namesSetting(grid, row, layout.names)) {
      const name = cellAt(grid, row, layout.names);
      const isHeader = layout.header >= 0 && name === cellAt(grid, layout.header, layout.names);
      if (row < layout.header || isHeader) continue;
      if (startsAnotherTable(grid, row, layout.names)) break;
    }
    entries.push(...entriesInRow(grid, row, layout));
  }

  const below = rowsJustBelow(grid).find((row) => namesSetting(grid, row, layout.names));
  if (below !== undefined) warnOfRowBelow(grid, below, layout.names, log);
  return withRepeatsFaulted(entries);
}

function namesSetting(grid: Grid, row: number, column: number): boolean {
  const cell = cellAt(grid, row, column);
  return typeof cell === "string" && settingNamed(textOf(cell)) !== undefined;
}

function layoutUnderHeader(grid: Grid, log: ProblemLog): Layout | undefined {
  const header = headerFinder(SETTINGS_TABLE).inGrid(grid);
  if (!header || !isComplete(header)) return undefined;
  checkHeader(grid, header, log);
  const { positions } = at(header.layouts, 0);
  const [names = 0, values = 0] = [positions.get(COLUMNS.setting), positions.get(COLUMNS.value)];
  return { header: header.row, names, values };
}

/** The names start the rows that have a setting, and the values are in the next column in use. */
function layoutWithoutHeader(grid: Grid): Layout {
  const rows = rowsOf(grid).flatMap((row) => {
    const filled = columnsOf(grid, row).filter(
      (column) => !isBlankOrZero(cellAt(grid, row, column)),
    );
    const [name] = filled;
    return name === undefined ? [] : [{ row, name, isSetting: namesSetting(grid, row, name) }];
  });
  const settings = rows.filter(({ isSetting }) => isSetting);
  const names = settings[0]?.name ?? rows[0]?.name ?? grid.range.column;
  const inUse = settings.flatMap(
    ({ row }) =>
      columnsOf(grid, row).find(
        (column) => column > names && !isBlank(cellAt(grid, row, column)),
      ) ?? [],
  );
  const values = inUse.length > 0 ? inUse.reduce((a, b) => Math.min(a, b)) : names + 1;
  return { header: -1, names, values };
}

function entriesInRow(grid: Grid, row: number, layout: Layout): SettingEntry[] {
  const [nameCell, value] = [cellAt(grid, row, layout.names), cellAt(grid, row, layout.values)];
  if (isBlankOrZero(nameCell) && isBlankOrZero(value)) return [];
  const name = textOf(nameCell);
  const setting = settingNamed(name);
  const { rowCount, columnCount } = grid.range;
  // In a range with no column for values, a setting's name can only be text that lacks its "=".
  // A sheet has that column even while it is blank.
  const lacksValues = columnCount === 1 && grid.source?.kind !== "sheet";
  const mustBeText = lacksValues && (rowCount === 1 || setting !== undefined);
  if (mustBeText || /^[^=]{1,30}=/.test(name)) return entriesInText(grid, row, mustBeText);

  // Words with no value beside them are a title or a remark.
  if (!setting && (grid.corner ? isBlank(value) : isBlankOrZero(value))) return [];
  const spot = cellSpot(grid, row, setting ? layout.values : layout.names);
  return [{ name, value, ...spot, ...(!grid.corner && value === 0 && { mayBeBlank: true }) }];
}

function entriesInText(grid: Grid, row: number, mustBeText: boolean): SettingEntry[] {
  return columnsOf(grid, row).flatMap((column) => {
    const cell = cellAt(grid, row, column);
    const text = typeof cell === "string" ? cell : textOf(cell);
    if (!mustBeText && !text.includes("=")) return [];
    const isWholeRange = mustBeText && grid.range.rowCount === 1;
    return parseSettingsText(
      text,
      (isWholeRange ? rangeSpot(grid) : cellSpot(grid, row, column)).place,
    );
  });
}
