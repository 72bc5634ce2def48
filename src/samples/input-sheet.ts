import { type Column, COLUMNS } from "../input/vocabulary/columns";
import { TABLE_HELP, type TableName } from "../input/reading";
import { settingNamed } from "../input/vocabulary/settings";
import type { Block } from "../input/workbook";
import type { Format } from "../report/formats";
import { LINE_HEIGHT } from "../report/layout/measure";
import { dataColumn, HEADER_ROW, Page } from "../report/layout/page";
import type { Sheet, Style, Validation, Value } from "../report/sheet";

export interface SampleTable {
  readonly name: TableName;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Value[])[];
  /** Blank rows that the name covers too, since a name does not grow. */
  readonly room?: number;
  /** Drop-down lists, besides those of the settings. */
  readonly choices?: ReadonlyMap<Column, readonly string[]>;
}

/** In characters. A long rotation wraps, so that the figures beside it stay in view. */
const ROTATION_WIDTH = 66;
const HEADER_PADDING = 6;
const TEXT: Style = { align: "left", indent: 1 };

/** A sheet with one named table, whose headers explain themselves when selected. */
export function inputSheet(table: SampleTable, remark: string): Sheet {
  const { name, columns, rows, room = 0 } = table;
  const page = new Page(name, remark, TABLE_HELP[name]);
  const filled = page.table({
    columns: columns.map((column) => ({ header: column.name, format: formatOf(column) })),
    rows,
  });
  const block = { ...filled, rowCount: filled.rowCount + room };
  columns.forEach((column, index) => {
    if (room > 0 || column === COLUMNS.rotation)
      page.style(dataColumn(block, index), styleOf(column));
  });

  // Columns are made wide enough for their headers to stay on one line.
  page.style({ ...block, rowCount: 1 }, { rowHeight: LINE_HEIGHT + 3 });
  const sheet = page.finish(name, {
    frozenRows: HEADER_ROW + 1,
    names: [{ name, block }],
    validations: columns.flatMap((column, index) => validationsOf(table, column, block, index)),
  });
  const columnWidths = sheet.columnWidths.map((width, index) => {
    const column = columns[index];
    if (column === COLUMNS.rotation) return ROTATION_WIDTH;
    return Math.max(width, (column?.name.length ?? 0) + HEADER_PADDING);
  });
  return { ...sheet, columnWidths };
}

function formatOf({ name, quantity }: Column): Format {
  const kind = quantity ? "number" : settingNamed(name)?.kind;
  return kind === "number" ? "number" : kind === "percent" ? "change" : "text";
}

function styleOf(column: Column): Style {
  // As text, or Excel would make a date of the rotation 1-2-3.
  if (column === COLUMNS.rotation)
    return { ...TEXT, wrap: true, rowHeight: 2 * LINE_HEIGHT, numberFormat: "@" };
  const format = formatOf(column);
  if (format === "text") return TEXT;
  return { align: "right", indent: 2, numberFormat: format === "change" ? "0%" : "General" };
}

function validationsOf(
  table: SampleTable,
  column: Column,
  block: Block,
  index: number,
): Validation[] {
  const cells = dataColumn(block, index);
  const help = { title: column.name, text: column.help };
  const choices = table.choices?.get(column) ?? settingNamed(column.name)?.choices;
  const header = { block: { ...cells, row: block.row, rowCount: 1 }, help };
  return choices ? [header, { block: cells, choices }] : [header];
}
