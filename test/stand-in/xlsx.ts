import { readFileSync } from "node:fs";
import type { Block, Cell } from "../../src/input/workbook";
import { openWorkbook } from "../../src/xlsx/read";
import { bookOf, FIRST_CELL, setCell, type Book, type SheetData } from "./book";
import { dateSerial } from "./typing";

/** The cells, looks, names and tables of an xlsx file. Formulas give their saved values. */
export async function bookFromFile(path: string): Promise<Book> {
  const file = openWorkbook(new Uint8Array(readFileSync(path)));
  const { sheets, names, tables, manualCalculation } = await file.catalogue();
  const book = bookOf(Object.fromEntries(sheets.map(({ name }) => [name, []])));
  book.manualCalculation = manualCalculation;
  book.names = names.map((name) => ({ ...name, formula: name.formula.replace(/^=?/, "=") }));
  book.tables = tables.map(({ area: { sheet, ...block }, ...table }) => ({
    ...table,
    sheet,
    block: { ...block, rowCount: block.rowCount + (table.hasTotals ? 1 : 0) },
  }));

  for (const [index, { used }] of sheets.entries()) {
    if (!used) continue;
    const sheet = book.sheets[index];
    const [rows] = await file.read([used]);
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => put(sheet, used.row + down, used.column + across, cell)),
    );
    sheet.merges = [...((await file.merges?.([used]))?.[0] ?? [])];
    for (const { hiddenRows, hiddenColumns, struck } of (await file.marks?.([used])) ?? []) {
      for (const row of hiddenRows) format(sheet, { row }, "RowHidden", true);
      for (const column of hiddenColumns) format(sheet, { column }, "ColumnHidden", true);
      for (const block of struck) format(sheet, block, "Font.Strikethrough", true);
    }
  }
  return book;
}

function put(sheet: SheetData, row: number, column: number, cell: Cell): void {
  if (cell === null || cell === "") return;
  if (typeof cell !== "object") return setCell(sheet, row, column, { value: cell });
  if (cell.kind === "number") {
    setCell(sheet, row, column, { value: cell.value });
    format(sheet, { row, column }, "NumberFormat", cell.label === "%" ? "0%" : `0 "${cell.label}"`);
  } else if (cell.kind === "date") {
    setCell(sheet, row, column, { value: dateSerial(Date.parse(cell.text)) });
    format(sheet, { row, column }, "NumberFormat", "yyyy-mm-dd");
  } else setCell(sheet, row, column, { value: cell.text, isError: true });
}

function format(sheet: SheetData, block: Partial<Block>, property: string, value: unknown): void {
  sheet.formats.push({ block: { ...FIRST_CELL, ...block }, property, value });
}
