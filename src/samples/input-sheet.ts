import { type Column, COLUMNS } from "../input/columns";
import { TABLE_HELP, type TableName } from "../input/reading";
import { settingNamed } from "../input/settings";
import type { Block } from "../input/workbook";
import type { Format } from "../report/formats";
import { dataColumn, HEADER_ROW, Page } from "../report/page";
import type { Sheet, Validation, Value } from "../report/sheet";

export interface SampleTable {
  readonly name: TableName;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Value[])[];
  /** Blank rows that the name covers too, since a name does not grow. */
  readonly room?: number;
  /** Drop-down lists, besides those of the settings. */
  readonly choices?: ReadonlyMap<Column, readonly string[]>;
}

/** In characters. Shorter ones would hide the calls behind the next column. */
const ROTATION_WIDTH = 118;

/** A sheet with one named table, whose cells explain themselves when selected. */
export function inputSheet(table: SampleTable, remark: string): Sheet {
  const { name, columns, rows, room = 0 } = table;
  const page = new Page(name, remark, TABLE_HELP[name]);
  const filled = page.table({
    columns: columns.map((column) => ({ header: column.name, format: formatOf(column) })),
    rows,
  });
  const block = { ...filled, rowCount: filled.rowCount + room };
  columns.forEach((column, index) => {
    if (room > 0) styleRoom(page, dataColumn(block, index), formatOf(column));
  });

  const sheet = page.finish(name, {
    frozenRows: HEADER_ROW + 1,
    names: [{ name, block }],
    validations: columns.flatMap((column, index) => validationsOf(table, column, block, index)),
  });
  const columnWidths = sheet.columnWidths.map((width, index) =>
    columns[index] === COLUMNS.rotation ? ROTATION_WIDTH : width,
  );
  return { ...sheet, columnWidths };
}

function formatOf({ name, quantity }: Column): Format {
  const kind = quantity ? "number" : settingNamed(name)?.kind;
  return kind === "number" ? "number" : kind === "percent" ? "change" : "text";
}

/** Text stays text, or Excel would make a date of the rotation 1-2-3. */
function styleRoom(page: Page, cells: Block, format: Format): void {
  if (format === "text") page.style(cells, { align: "left", indent: 1, numberFormat: "@" });
  else
    page.style(cells, {
      align: "right",
      indent: 2,
      ...(format === "change" && { numberFormat: "0%" }),
    });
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
