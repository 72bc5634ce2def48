/** @jest-environment ./test/stand-in/environment.ts */
import { currentTables } from "../../src/excel/inputs";
import { writeResults } from "../../src/excel/results";
import { partnerSheets } from "../../src/report/sheets/partner";
import { resultSheets } from "../../src/report/sheets/results";
import type { Sheet } from "../../src/report/sheet";
import { answer } from "../../src/answers/answer";
import { STUDY_NAMES } from "../../src/studies/catalogue";
import { runStudy, studySheet } from "../../src/studies/run";
import { caseOf } from "../cases";
import { TWO_LINES, WEEKS, withPartner } from "../report/examples";
import { solve } from "../solve";
import { useExcel } from "../stand-in/in-jest";
import { fixtureCase } from "../workbooks";
import { sheetOf } from "./reports";

const excel = useExcel();
const SOLVED_AT = new Date(2026, 0, 2);

async function expectWrittenAsGiven(sheets: Sheet[]) {
  await writeResults(sheets, await currentTables());
  const filled = (rows: Sheet["rows"]) =>
    rows.flatMap((cells, row) =>
      cells.flatMap((value, column) => (value === "" ? [] : [[row, column, value]])),
    );
  for (const { name, rows, charts = [], barCharts = [] } of sheets) {
    expect(filled(excel.values(name))).toEqual(filled(rows));
    expect(sheetOf(excel, name).charts).toHaveLength(charts.length + barCharts.length);
  }
}

test.each(["Model=purchase", "TEU-days=43"])(
  "the sheets of a solve with %s are drawn",
  async (settings) => {
    const found = await answer(await fixtureCase("tiny.xlsx", settings), solve);
    await expectWrittenAsGiven([
      ...resultSheets(found, [], SOLVED_AT),
      ...partnerSheets(found, SOLVED_AT),
    ]);
  },
);

test.each(STUDY_NAMES)("the sheet of the %s study is drawn", async (name) => {
  const planned = caseOf({ ...withPartner(TWO_LINES), weeks: WEEKS });
  await expectWrittenAsGiven([studySheet(await runStudy(name, planned, { solve }), SOLVED_AT)]);
});
