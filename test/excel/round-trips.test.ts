/** @jest-environment ./test/stand-in/environment.ts */
import { currentTables } from "../../src/excel/inputs";
import { recalculateFormulas } from "../../src/excel/recalculate";
import { markStaleResults, writeResults } from "../../src/excel/results";
import { registerFormulas } from "../../src/functions";
import { refreshCommand, solveCommand } from "../../src/taskpane/commands";
import { enter } from "../functions/formulas";
import { pool } from "../jobs/in-process-pool";
import { useExcel } from "../stand-in/in-jest";
import { bookFromFile } from "../stand-in/xlsx";
import { chartReport, report } from "./reports";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const excel = useExcel(registerFormulas);
afterAll(() => pool.close());

async function roundTripsOf(work: () => Promise<unknown>): Promise<number> {
  const before = excel.requests.roundTrips.length;
  await work();
  return excel.requests.roundTrips.length - before;
}

test.each(["tiny", "alliance", "both-sides"])(
  "reading all tables of %s takes at most 7",
  async (name) => {
    excel.open(await bookFromFile(`test/fixtures/${name}.xlsx`));
    expect(await roundTripsOf(currentTables)).toBeLessThanOrEqual(7);
  },
);

test.each([1, 12])(
  "writing %i sheets takes 2, with charts 3, and marking the one on show 2",
  async (count) => {
    excel.open(await bookFromFile("test/fixtures/tiny.xlsx"));
    const tables = await currentTables();
    const names = Array.from({ length: count }, (_, index) => `SlotPlan ${index}`);
    const rows = Array.from({ length: 500 }, (_, row) => ["A1", "TWKHH", "JPTYO", row]);
    const plain = names.map((name) => report(name, rows));
    expect(await roundTripsOf(() => writeResults(plain, tables))).toBe(2);
    expect(await roundTripsOf(() => writeResults(names.map(chartReport), tables))).toBe(3);

    excel.type("Markets!D2", 1234);
    excel.select("'SlotPlan 0'!A1");
    const edited = await currentTables();
    expect(await roundTripsOf(() => markStaleResults(edited))).toBe(2);
  },
);

test("recalculating takes 2 with no formulas, and 4 with any number", async () => {
  expect(await roundTripsOf(recalculateFormulas)).toBe(2);
  await enter(excel, ...Array(10).fill('ALPHA("A > B")'));
  expect(await roundTripsOf(recalculateFormulas)).toBe(4);
});

test("the ribbon's Solve takes at most 14 in all, and Refresh 16", async () => {
  excel.open(await bookFromFile("test/fixtures/tiny.xlsx"));
  expect(await roundTripsOf(solveCommand)).toBeLessThanOrEqual(14);
  expect(await roundTripsOf(refreshCommand)).toBeLessThanOrEqual(16);
});
