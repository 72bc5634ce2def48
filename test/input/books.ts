import { readCase } from "../../src/input/read-case";
import { type Problem, problemText, type Reading } from "../../src/input/reading";
import { parseSettingsText } from "../../src/input/vocabulary/settings";
import { readTables } from "../../src/input/find/read-tables";
import type { Cell } from "../../src/input/workbook";
import { type Rows, type WorkbookExtras, workbookOf } from "../workbooks";

export const LINES: Rows = [
  ["Line", "Rotation", "Cycle days", "Controlled slots", "Max in", "Max out"],
  ["L1", "TWKHH > HKHKG > SGSIN", 14, 100, 0, 40],
  ["L2", "TWKHH > JPTYO", 7, 0, 70, 0],
];

export const MARKETS: Rows = [
  ["Origin", "Destination", "Type", "Revenue", "Cost"],
  ["TWKHH", "SGSIN", 20, 700, 200],
  ["TWKHH", "SGSIN", 40, 1250.5, 300],
  ["JPTYO", "TWKHH", 20, 600, 180],
];

export const BOUNDS: Rows = [
  ["Origin", "Destination", "Type", "Min", "Max"],
  ["TWKHH", "SGSIN", 20, 1, 40],
  ["TWKHH", "SGSIN", 40, 0, 50],
  ["JPTYO", "TWKHH", 20, 0, 30],
];

export const CLEAN = { Lines: LINES, Markets: MARKETS, Bounds: BOUNDS };

/** Reads exactly these sheets. */
export async function readSheets(
  sheets: Record<string, Rows>,
  extras?: WorkbookExtras,
  settingsText = "",
): Promise<Reading> {
  const overrides = parseSettingsText(settingsText, "--set");
  return readCase(await readTables(workbookOf(sheets, extras), overrides), overrides);
}

/** Reads the clean workbook with some sheets replaced or added. */
export function read(changes: Record<string, Rows> = {}, settingsText = ""): Promise<Reading> {
  return readSheets({ ...CLEAN, ...changes }, {}, settingsText);
}

export async function expectSameAsClean(reading: Promise<Reading>): Promise<void> {
  const { case: found, problems } = await reading;
  expect(problems.map(problemText)).toEqual([]);
  expect(found).toEqual((await read()).case);
}

/** As `expectSameAsClean`, but with exactly these notes and no warning. */
export async function expectSameWithNotes(
  reading: Promise<Reading>,
  ...notes: (string | RegExp)[]
): Promise<void> {
  expectProblems(await reading, "error");
  expectProblems(await reading, "warning");
  expectProblems(await reading, "note", ...notes);
  expect((await reading).case).toEqual((await read()).case);
}

export function texts(
  { problems }: { problems: readonly Problem[] },
  severity = "error",
): string[] {
  return problems.filter((problem) => problem.severity === severity).map(problemText);
}

/** Asserts that the problems of one severity are exactly these, each matched by a part of it. */
export function expectProblems(
  reading: { problems: readonly Problem[] },
  severity: Problem["severity"],
  ...parts: (string | RegExp)[]
): void {
  const matchers = parts.map((part) =>
    typeof part === "string" ? expect.stringContaining(part) : expect.stringMatching(part),
  );
  expect(texts(reading, severity)).toEqual(matchers);
}

/** A copy with one cell changed. Row 0 is the header. */
export function withCell(rows: Rows, row: number, column: number, cell: Cell): Rows {
  return rows.map((cells, r) => cells.map((old, c) => (r === row && c === column ? cell : old)));
}

/** A copy with one more column, header first. */
export function withColumn(rows: Rows, ...cells: Cell[]): Rows {
  return rows.map((row, index) => [...row, cells[index] ?? null]);
}

/** Tables side by side, with a blank column between them. */
export function sideBySide(...tables: Rows[]): Rows {
  const height = Math.max(...tables.map((table) => table.length));
  return Array.from({ length: height }, (_, row) =>
    tables.flatMap((table) => [...(table[row] ?? table[0].map(() => null)), null]),
  );
}
