import type { Sheet, Value } from "../../src/report/sheet";
import { named, type SheetData } from "../stand-in/book";
import type { StandInExcel } from "../stand-in/excel";

export const STATUS = "Solved on 2 January 2026";

/** A result sheet: its title, its status line, then these rows. */
export function report(name: string, body: Value[][], rest: Partial<Sheet> = {}): Sheet {
  return { name, rows: [[name], [STATUS], ...body], columnWidths: [20], styles: [], ...rest };
}

export function block(row: number, column: number, rowCount = 1, columnCount = 1) {
  return { row, column, rowCount, columnCount };
}

export function chartReport(name: string): Sheet {
  const axis = { title: "TEU-days", numberFormat: "#,##0", min: 0, max: 10 };
  const curve = { name: "Profit", x: block(2, 0, 2), y: block(2, 1, 2), colour: "#112233" };
  const series = [
    { ...curve, look: "curve" as const },
    { ...curve, name: "Today", x: block(2, 0), y: block(2, 1), look: "marker" as const },
  ];
  const chart = {
    title: "Profit by volume",
    x: axis,
    y: axis,
    series,
    position: block(5, 0, 9, 4),
  };
  return report(
    name,
    [
      [1, 5],
      [2, 7],
    ],
    { charts: [chart] },
  );
}

export function sheetOf(excel: StandInExcel, name: string): SheetData {
  const sheet = named(excel.book.sheets, name);
  if (!sheet) throw new Error(`There is no sheet ${name}`);
  return sheet;
}

export function sheetNames(excel: StandInExcel): string[] {
  return excel.book.sheets.map(({ name }) => name);
}
