import { FORMULAS } from "../../src/functions/descriptions";
import { readCase } from "../../src/input/read-case";
import { readSettings } from "../../src/input/read-settings";
import { readTables } from "../../src/input/find/read-tables";
import { openWorkbook } from "../../src/xlsx/read";
import type { StudyName } from "../../src/studies/catalogue";
import { formulaText } from "../../src/taskpane/settings/formula-text";
import { fixtureBytes } from "../workbooks";

test.each<[string, string, StudyName, string]>([
  ["tiny.xlsx", "SOLVE", "compare", "SOLVE(Lines, Markets, Bounds)"],
  ["tiny.xlsx", "ALPHA", "compare", "ALPHA(Lines, Markets)"],
  ["tiny.xlsx", "STUDY", "price", 'STUDY("price", Lines, Markets, Bounds)'],
  ["both-sides.xlsx", "STUDY", "win-win", 'STUDY("win-win")'],
  ["alliance.xlsx", "LEGS", "compare", "LEGS(Lines, Markets, Bounds, , ContainerTypes, Offers)"],
  [
    "typed/sheets-only-with-titles.xlsx",
    "SOLVE",
    "compare",
    "SOLVE(Lines!$A$1:$G$12, Markets!$A$1:$E$84, Bounds!$A$1:$E$84)",
  ],
  ["typed/bounds-inside-markets.xlsx", "PROFIT", "compare", "PROFIT(Lines, Markets)"],
  [
    "typed/excel-tables.xlsx",
    "CHECK",
    "compare",
    "CHECK(Lines[#All], Markets[#All], Bounds[#All])",
  ],
])("%s: %s", async (file, name, study, expected) => {
  const tables = await readTables(openWorkbook(fixtureBytes(file)));
  const { settings } = readSettings(tables);
  const inputs = { tables, settings, reading: readCase(tables), isEmpty: false };
  const formula = FORMULAS.find((each) => each.name === name)!;
  expect(formulaText(formula, inputs, study)).toBe(`=SLOTPLAN.${expected}`);
});
