import { at } from "../../common/lists";
import { findHeader, headersInRow, isComplete } from "../flatten/header";
import { checkHeader } from "../flatten/header-checks";
import { ROWS_BELOW, warnOfRowBelow } from "../flatten/range-edge";
import { View } from "../flatten/view";
import { type Grid, isBlank, isBlankOrZero, quoted, rangeSpot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { reviewLoneWords, reviewSetting } from "../review/settings";
import { isFigure } from "../values/numerals";
import { COLUMNS } from "../vocabulary/columns";
import { headerReader } from "../vocabulary/header-words";
import { SETTINGS_TABLE } from "../vocabulary/schemas";
import {
  isChoice,
  parseSettingsText,
  type SettingEntry,
  settingNamed,
  SETTINGS,
  withRepeatsFaulted,
} from "../vocabulary/settings";
import { OVERRIDES } from "../vocabulary/signals";
import { nearest } from "../vocabulary/spelling";
import { looksLikeUnit, unitNamed } from "../vocabulary/units";
import { flagOf } from "../vocabulary/words";

/** The header's row, or −1, and the columns of the names and of their values. */
interface Layout {
  readonly header: number;
  readonly names: number;
  readonly values: number;
}

/** The rows of a table of settings, which may lack a header, or be cells of "Name=Value" text. */
export function settingEntries(grid: Grid, log: ProblemLog): SettingEntry[] {
  const view = oriented(grid);
  const layout = layoutUnderHeader(view, log) ?? layoutWithoutHeader(view);
  const entries: SettingEntry[] = [];
  let heading = -1;
  for (const row of rowsOf(view)) {
    if (!namesSetting(view, row, layout.names)) {
      const name = view.cell(row, layout.names);
      const isHeader = layout.header >= 0 && name === view.cell(layout.header, layout.names);
      if (row < layout.header || isHeader) continue;
      if (headersInRow(view, row, view.columnsOf(row)).some(isComplete)) break;
    }
    const own = entriesInRow(view, row, layout, log);
    if (own.length === 0)
      heading =
        isBlank(view.cell(row, layout.names)) || namesSetting(view, row, layout.names)
          ? heading
          : row;
    else if (own.some(({ value }) => !isBlankOrZero(value)))
      reviewSetting(view, { ...layout, row, heading }, log);
    entries.push(...own);
  }

  const end = view.range.row + view.range.rowCount;
  const rowsBelow = Array.from({ length: ROWS_BELOW }, (_, step) => end + step);
  const below = rowsBelow.find((row) => namesSetting(view, row, layout.names));
  if (below !== undefined) warnOfRowBelow(view, below, layout.names, log);
  return withRepeatsFaulted(entries);
}

function rowsOf({ range, endRow }: View): number[] {
  return Array.from({ length: endRow - range.row }, (_, step) => range.row + step);
}

/** Settings run across where a row names several, and no column does. */
function oriented(grid: Grid): View {
  const view = new View(grid);
  const counts = rowsOf(view).map(
    (row) => view.columnsOf(row).filter((column) => namesSetting(view, row, column)).length,
  );
  const naming = counts.filter((count) => count > 0);
  const hasValuesBelow = counts.findIndex((count) => count > 1) < counts.length - 1;
  return naming.length === 1 && at(naming, 0) > 1 && hasValuesBelow ? new View(grid, true) : view;
}

function namesSetting(view: View, row: number, column: number): boolean {
  const cell = view.cell(row, column);
  return typeof cell === "string" && settingNamed(textOf(cell)) !== undefined;
}

function layoutUnderHeader(view: View, log: ProblemLog): Layout | undefined {
  const header = findHeader(view, { schema: SETTINGS_TABLE });
  if (!header || !isComplete(header)) return undefined;
  checkHeader(view, header, log);
  const { claims } = at(header.layouts, 0);
  const [names = 0, values = 0] = [COLUMNS.setting, COLUMNS.value].map(
    (column) => claims.get(column)?.position,
  );
  return { header: header.bottom, names, values };
}

/** The names start the rows that have a setting, and the values are in the next column in use. */
function layoutWithoutHeader(view: View): Layout {
  const rows = rowsOf(view).flatMap((row) => {
    const filled = view.columnsOf(row).filter((column) => !isBlankOrZero(view.cell(row, column)));
    const [name] = filled;
    return name === undefined ? [] : [{ row, name, isSetting: namesSetting(view, row, name) }];
  });
  const settings = rows.filter(({ isSetting }) => isSetting);
  const names = settings[0]?.name ?? rows[0]?.name ?? view.range.column;
  const inUse = settings.flatMap(
    ({ row }) =>
      view
        .columnsOf(row)
        .find((column) => column > names && !/^[:=]?$/.test(textOf(view.cell(row, column)))) ?? [],
  );
  const values = inUse.length > 0 ? inUse.reduce((a, b) => Math.min(a, b)) : names + 1;
  return { header: -1, names, values };
}

function entriesInRow(view: View, row: number, layout: Layout, log: ProblemLog): SettingEntry[] {
  const { grid } = view;
  const [nameCell, value] = [view.cell(row, layout.names), view.cell(row, layout.values)];
  if (isBlankOrZero(nameCell) && isBlankOrZero(value)) return [];
  const name = textOf(nameCell);
  const setting = settingNamed(name);
  const { rowCount, columnCount } = view.range;
  // In a range with no column for values, a setting's name can only be text that lacks its "=".
  // A sheet has that column even while it is blank.
  const lacksValues = columnCount === 1 && grid.source?.kind !== "sheet";
  const mustBeText = lacksValues && (rowCount === 1 || setting !== undefined);
  if (mustBeText || /^[^=]{1,30}=/.test(name)) return entriesInText(view, row, mustBeText);

  const hasValue = !(grid.corner ? isBlank : isBlankOrZero)(value);
  if (!setting && !hasValue) {
    const entries = entryInWords(view, row, layout.names);
    if (entries.length === 0) reviewLoneWords(view, row, layout.names, log);
    return entries;
  }
  if (!setting && headerReader(SETTINGS_TABLE)(name)?.column === COLUMNS.setting) {
    const fault = `${grid.name} has no Value column. Head the one to use Value, or give each a row in Scenarios.`;
    return [{ name, value, fault, ...view.spot(row, layout.values) }];
  }
  warnOfSecondValue(view, row, layout, hasValue, log);
  const spot = view.spot(row, setting ? layout.values : layout.names);
  const beside = textOf(view.cell(row, layout.values + 1));
  const isUnit =
    unitNamed(beside) !== undefined ||
    (/^(\S+ ?)?(per |\/) ?\S+$/i.test(beside) && looksLikeUnit(beside));
  // Y is more likely yes than years.
  const unit = setting?.quantity && isUnit && !flagOf(beside) ? { unit: beside } : {};
  return [
    { name, value, ...spot, ...unit, ...(!grid.corner && value === 0 && { mayBeBlank: true }) },
  ];
}

function entriesInText(view: View, row: number, mustBeText: boolean): SettingEntry[] {
  return view.columnsOf(row).flatMap((column) => {
    const cell = view.cell(row, column);
    const text = typeof cell === "string" ? cell : textOf(cell);
    if (!mustBeText && !text.includes("=")) return [];
    const isWholeRange = mustBeText && view.range.rowCount === 1;
    return parseSettingsText(
      text,
      (isWholeRange ? rangeSpot(view.grid) : view.spot(row, column)).place,
    );
  });
}

/** Words with no value beside them are a title or a remark, unless they are "Model: purchase". */
function entryInWords(view: View, row: number, column: number): SettingEntry[] {
  const [, name = "", value = ""] =
    /^([^:：]{1,30})[:：](.+)$/.exec(textOf(view.cell(row, column))) ?? [];
  const isSetting =
    settingNamed(name) ??
    nearest(
      name,
      SETTINGS.map((setting) => setting.name),
    );
  return name !== "" && isSetting
    ? [{ name: name.trim(), value: value.trim(), ...view.spot(row, column) }]
    : [];
}

/** A figure further along a setting's row may be the one that was meant, or another setting's. */
function warnOfSecondValue(
  view: View,
  row: number,
  layout: Layout,
  hasValue: boolean,
  log: ProblemLog,
): void {
  const overrides = (column: number): boolean =>
    OVERRIDES.test(textOf(view.cell(layout.header, column))) &&
    flagOf(textOf(view.cell(row, column))) === undefined;
  const other = view.columnsOf(row).find((column) => {
    const cell = view.cell(row, column);
    return (
      column > layout.values &&
      !view.isFilledIn(row, column) &&
      !isBlankOrZero(cell) &&
      (isFigure(cell) ||
        overrides(column) ||
        (layout.header < 0 && isChoice(textOf(cell)) && cell !== view.cell(row, layout.values)) ||
        (namesSetting(view, row, column) && !isBlank(view.cell(row, column + 1))))
    );
  });
  if (other === undefined) return;
  const message = `${quoted(view.cell(row, other))} is not used. Each setting has a row of its own, with its value in ${view.spot(row, layout.values).place}.`;
  log[hasValue && isFigure(view.cell(row, other)) && !overrides(other) ? "note" : "warning"](
    view.spot(row, other),
    message,
    "further cells beside a setting",
  );
}
