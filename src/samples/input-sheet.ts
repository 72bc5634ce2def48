import { type Column } from "../input/vocabulary/column";
import { COLUMNS } from "../input/vocabulary/columns";
import { TABLE_HELP, type TableName } from "../input/reading";
import { settingNamed } from "../input/vocabulary/settings";
import type { Block } from "../input/workbook";
import type { Format } from "../report/formats";
import { LINE_HEIGHT } from "../report/layout/measure";
import { dataColumn, HEADER_ROW, Page } from "../report/layout/page";
import type { NamedBlock, Sheet, Style, Validation, Value } from "../report/sheet";

export interface SampleTable {
  readonly name: TableName;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Value[])[];
  /** Drop-down lists, besides those of the settings. */
  readonly choices?: ReadonlyMap<Column, readonly string[]>;
}

/** In characters. A long rotation wraps, so that the figures beside it stay in view. */
const ROTATION_WIDTH = 66;
const HEADER_PADDING = 6;
/** Excel reads a typed cell before its table grows over it, so the rows to come are made ready. */
const ROWS_TO_COME = 200;
const TEXT: Style = { align: "left", indent: 1 };
/** As text, or Excel would make a date of the rotation 1-2-3. */
const ROTATION: Style = { ...TEXT, wrap: true, numberFormat: "@" };

/** An Excel table, which grows, under a name that hands a formula the header too. */
export function growingTable(name: TableName, block: Block): NamedBlock {
  return { name, block, table: `${name}Table` };
}

/** A sheet with one table, whose headers explain themselves when selected. */
export function inputSheet(table: SampleTable, remark: string): Sheet {
  const { name, columns, rows } = table;
  const page = new Page(name, remark, TABLE_HELP[name]);
  const filled = page.table({
    columns: columns.map((column) => ({ header: column.name, format: formatOf(column) })),
    rows,
  });
  // An Excel table has at least one row under its header.
  const block = { ...filled, rowCount: Math.max(filled.rowCount, 2) };
  const reach = { ...block, rowCount: block.rowCount + ROWS_TO_COME };
  columns.forEach((column, index) => {
    const cells = dataColumn(block, index);
    if (column === COLUMNS.rotation) {
      page.style(dataColumn(reach, index), ROTATION);
      page.style(cells, { rowHeight: 2 * LINE_HEIGHT });
    } else if (rows.length === 0) page.style(cells, styleOf(column));
  });

  // Columns are made wide enough for their headers to stay on one line.
  page.style({ ...block, rowCount: 1 }, { rowHeight: LINE_HEIGHT + 3 });
  const sheet = page.finish(name, {
    frozenRows: HEADER_ROW + 1,
    names: [growingTable(name, block)],
    validations: columns.flatMap((column, index) => validationsOf(table, column, reach, index)),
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
