// Workbooks drawn as text: | parts the cells, < merges with the cell to the left and ^ with the one above.
import type { Case } from "../../src/contract/contract";
import { readTables } from "../../src/input/find/read-tables";
import { readCase } from "../../src/input/read-case";
import type { Reading } from "../../src/input/reading";
import type { Block, Cell } from "../../src/input/workbook";
import { type WorkbookExtras, workbookOf } from "../workbooks";

export type Drawing = Readonly<Record<string, string>>;

export const LINES_HEADER = "Line|Rotation|Cycle days|Controlled slots|Max in|Max out";
const LINE_ROWS = ["L1|Tokyo > Kobe > Busan|14|100|0|40", "L2|Tokyo > Busan > Manila|21|0|70|0"];
export const HEADER = "Origin|Destination|Type|Revenue|Cost|Min|Max";
export const ROWS = [
  "Tokyo|Kobe|20|710|200|2|40",
  "Tokyo|Kobe|40|1250|300|0|30",
  "Tokyo|Busan|20|610|180|0|30",
  "Busan|Manila|40|950|280|4|20",
];

/** The plain tables, under another header or with one more cell in each row. */
export const markets = (header = HEADER, ...more: string[]) => table(header, ROWS, more);
export const lines = (header = LINES_HEADER, ...more: string[]) => table(header, LINE_ROWS, more);

function table(header: string, rows: readonly string[], more: readonly string[]) {
  return [header, ...rows.map((row, index) => `${row}|${more[index] ?? ""}`)].join("\n");
}

/** Reads the plain workbook with some sheets replaced or added. */
export async function readDrawn(changes: Drawing = {}, extras?: WorkbookExtras): Promise<Reading> {
  const drawn = Object.entries({ Lines: lines(), Markets: markets(), ...changes })
    .filter(([, text]) => text !== "")
    .map(
      ([name, text]) =>
        [name, text.split("\n").map((row) => row.split("|").map((cell) => cell.trim()))] as const,
    );
  const texts = Object.fromEntries(drawn);
  const workbook = workbookOf(
    Object.fromEntries(drawn.map(([name, rows]) => [name, rows.map((row) => row.map(cellOf))])),
    extras,
  );
  const merges = async (areas) => areas.map(({ sheet }) => mergesIn(texts[sheet]));
  return readCase(await readTables({ ...workbook, merges }));
}

function cellOf(text: string): Cell {
  if (["", "<", "^"].includes(text)) return null;
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

function mergesIn(rows: string[][]): Block[] {
  return rows.flatMap((cells, row) =>
    cells.flatMap((text, column) => {
      let [rowCount, columnCount] = [1, 1];
      while (cells[column + columnCount] === "<") columnCount++;
      while (rows[row + rowCount]?.[column] === "^") rowCount++;
      const isMerged = cellOf(text) !== null && rowCount * columnCount > 1;
      return isMerged ? [{ row, column, rowCount, columnCount }] : [];
    }),
  );
}

/** All that a plan rests on, whatever the order of the markets and the names of their types. */
export function essence({ contract, settings }: Case) {
  const markets = contract.markets.map(({ type: { teu, reefer }, ...market }) =>
    JSON.stringify({ ...market, teu, reefer }),
  );
  return { ...contract, markets: markets.sort(), settings };
}
