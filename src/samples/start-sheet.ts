import { TABLE_HELP, TABLE_NAMES } from "../input/reading";
import { COLOURS } from "../report/colours";
import { Page } from "../report/layout/page";
import type { Sheet } from "../report/sheet";
import { tableOf } from "../report/table";

export interface Introduction {
  readonly title: string;
  readonly remark: string;
  readonly lead: string;
  readonly sections: Readonly<Record<string, readonly string[]>>;
  /** A formula to show at work. It comes last, so that it has room to spill. */
  readonly formula?: string;
}

const FORMULA_FILL = "#DDEBF7";
/** Enough for the labels and the rows that SLOTPLAN.SOLVE spills. */
const LABEL_WIDTH = 28;
const SPILL_ROWS = 20;
/** Status, Profit, TEU-days, Purchased TEU, Gap and Bound. */
const SPILL_FORMATS = ["General", "#,##0", "#,##0", "#,##0", "0.000%", "#,##0"];

/** The first sheet: what the workbook is, what to do with it, and a list of its tables. */
export function startSheet(introduction: Introduction, inputs: readonly Sheet[]): Sheet {
  const { title, remark, lead, sections, formula } = introduction;
  const page = new Page(title, remark, lead);
  const tables = inputs.flatMap(({ name }) => TABLE_NAMES.filter((table) => table === name));
  for (const [heading, texts] of Object.entries(sections)) page.section(heading, texts);
  page.table(
    tableOf(tables, [
      ["Sheet", "text", (table) => table],
      ["What it holds", "text", (table) => TABLE_HELP[table]],
    ]),
  );
  if (formula === undefined) return page.finish("Start");

  page.section("The answer as a formula", [
    `${formula} gives the answer in the shaded cell, and follows every edit. It needs the add-in: if the cell is empty, type it there.`,
  ]);
  const corner = { ...page.below, rowCount: 1, columnCount: 1 };
  page.style(corner, { fill: FORMULA_FILL, colour: COLOURS.title });
  page.style({ ...corner, column: 1, rowCount: SPILL_ROWS }, { align: "left", indent: 1 });
  page.styleRows(
    { ...corner, column: 1 },
    SPILL_FORMATS.map((numberFormat) => ({ numberFormat })),
  );
  const sheet = page.finish("Start");
  const [, ...otherWidths] = sheet.columnWidths;
  return {
    ...sheet,
    rows: [...sheet.rows, [], [{ formula }]],
    columnWidths: [LABEL_WIDTH, ...otherWidths],
  };
}
