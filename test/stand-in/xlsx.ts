import { readFileSync } from "node:fs";
import { openWorkbook } from "../../src/xlsx/read";
import { bookOf, FIRST_CELL, setCell, type Book } from "./book";
import { dateSerial } from "./typing";

/** The values, names and tables of an xlsx file. Formulas give their saved values. */
export async function bookFromFile(path: string): Promise<Book> {
  const file = openWorkbook(new Uint8Array(readFileSync(path)));
  const { sheets, names, tables, manualCalculation } = await file.catalogue();
  const book = bookOf(Object.fromEntries(sheets.map(({ name }) => [name, []])));
  book.manualCalculation = manualCalculation;
  book.names = names.map((name) => ({ ...name, formula: name.formula.replace(/^=?/, "=") }));
  book.tables = tables.map(({ name, area: { sheet, ...block } }) => ({ name, sheet, block }));

  for (const { name, used } of sheets) {
    const sheet = book.sheets.find((other) => other.name === name);
    if (!sheet || !used) continue;
    const [rows] = await file.read([used]);
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => {
        const [row, column] = [used.row + down, used.column + across];
        if (cell === null || cell === "") return;
        if (typeof cell !== "object") return setCell(sheet, row, column, { value: cell });
        if (cell.kind !== "date")
          return setCell(sheet, row, column, { value: cell.text, isError: true });
        setCell(sheet, row, column, { value: dateSerial(Date.parse(cell.text)) });
        const block = { ...FIRST_CELL, row, column };
        sheet.formats.push({ block, property: "NumberFormat", value: "yyyy-mm-dd" });
      }),
    );
  }
  return book;
}
