import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openWorkbook } from "../src/xlsx/read";
import type { Case } from "../src/contract/contract";
import { areaAddress, parseArea } from "../src/input/addresses";
import { readCase } from "../src/input/read-case";
import { problemText } from "../src/input/reading";
import { parseSettingsText } from "../src/input/vocabulary/settings";
import { readTables } from "../src/input/find/read-tables";
import type { Area, Cell, DefinedName, Workbook } from "../src/input/workbook";
import type { Sheet } from "../src/report/sheet";

export type Rows = readonly (readonly Cell[])[];

export interface WorkbookExtras {
  readonly names?: readonly DefinedName[];
  /** Each table's address, with its sheet. */
  readonly tables?: Readonly<Record<string, string>>;
  readonly manualCalculation?: boolean;
}

export function fixtureBytes(file: string): Uint8Array {
  return readFileSync(join(__dirname, "fixtures", file));
}

/** The case in a workbook under test/fixtures, with settings such as "Model=purchase". */
export async function fixtureCase(file: string, settingsText = ""): Promise<Case> {
  return workbookCase(openWorkbook(fixtureBytes(file)), settingsText);
}

export async function workbookCase(workbook: Workbook, settingsText = ""): Promise<Case> {
  const overrides = parseSettingsText(settingsText, "settings");
  const reading = readCase(await readTables(workbook, overrides), overrides);
  if (!reading.case) throw new Error(reading.problems.map(problemText).join("\n"));
  return reading.case;
}

/** A workbook in memory, from each sheet's rows. */
export function workbookOf(sheets: Record<string, Rows>, extras: WorkbookExtras = {}): Workbook {
  const catalogue = {
    sheets: Object.entries(sheets).map(([name, rows]) => ({ name, used: usedArea(name, rows) })),
    names: extras.names ?? [],
    tables: Object.entries(extras.tables ?? {}).map(([name, address]) => ({
      name,
      area: parseArea(address)!,
    })),
    manualCalculation: extras.manualCalculation ?? false,
  };
  const cellsIn = ({ sheet, row, column, rowCount, columnCount }: Area) =>
    sheets[sheet]
      .slice(row, row + rowCount)
      .map((cells) => cells.slice(column, column + columnCount));
  return { catalogue: async () => catalogue, read: async (areas) => areas.map(cellsIn) };
}

/** Finished sheets as a workbook, with their names. A formula's cell is blank. */
export function workbookFromSheets(sheets: readonly Sheet[]): Workbook {
  const rowsOf = ({ rows }: Sheet) =>
    rows.map((row) => row.map((value) => (typeof value === "object" ? null : value)));
  const names = sheets.flatMap(({ name: sheet, names = [] }) =>
    names.map(({ name, block }) => ({ name, formula: areaAddress({ sheet, ...block }, true) })),
  );
  return workbookOf(Object.fromEntries(sheets.map((sheet) => [sheet.name, rowsOf(sheet)])), {
    names,
  });
}

function usedArea(sheet: string, rows: Rows): Area | undefined {
  const columnCount = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (columnCount === 0) return undefined;
  return { sheet, row: 0, column: 0, rowCount: rows.length, columnCount };
}
