/** @jest-environment ./test/stand-in/environment.ts */
import { onWaiting, withExcel } from "../../src/excel/batch";
import { currentTables } from "../../src/excel/inputs";
import { existingResults, writeResults } from "../../src/excel/results";
import type { Tables } from "../../src/input/find/tables";
import { bookFromFile } from "../stand-in/xlsx";
import { eventually, useExcel } from "../stand-in/in-jest";
import { chartReport, report, sheetOf, STATUS } from "./reports";

const excel = useExcel();
const [SUMMARY, STUDY] = ["SlotPlan Summary", "SlotPlan Price"];
const OLD = [report(SUMMARY, [["old"], ["old"], ["old"]]), chartReport(STUDY)];
const NEW = [report(SUMMARY, [["new"]]), chartReport(STUDY)];
let tables: Tables;

beforeEach(async () => {
  excel.open(await bookFromFile("test/fixtures/tiny.xlsx"));
  tables = await currentTables();
});

afterEach(() => {
  jest.useRealTimers();
  excel.requests.setEditingCell(false);
});

function contents() {
  const { sheets, names, tables } = excel.book;
  return structuredClone({ sheets, names, tables });
}

test("a failure at any point leaves inputs whole and no half-written sheet looking current", async () => {
  const inputs = contents().sheets;
  await writeResults(OLD, tables);
  const start = structuredClone(excel.book);
  const old = [SUMMARY, STUDY].map((name) => excel.values(name));
  excel.requests.roundTrips.length = 0;
  await writeResults(NEW, tables);
  const whole = [SUMMARY, STUDY].map((name) => excel.values(name));
  const changes = excel.requests.roundTrips.reduce((total, trip) => total + trip.changes, 0);
  expect(changes).toBeGreaterThan(50);

  const leftovers: unknown[][] = [];
  for (let after = 0; after < changes; after++) {
    excel.open(structuredClone(start));
    excel.requests.failOnce({ after });
    await expect(writeResults(NEW, tables)).rejects.toThrow(/GeneralException.*Try again/);

    expect(excel.book.sheets.slice(0, inputs.length)).toEqual(inputs);
    [SUMMARY, STUDY].forEach((name, index) => {
      const values = excel.values(name);
      if (values[1]?.[0] === STATUS) expect([old[index], whole[index]]).toContainEqual(values);
      else if (values.length > 0) expect(values[1][0]).toMatch(/^⚠ Incomplete/);
    });
    const looksCurrent = [SUMMARY, STUDY].filter((name) => excel.values(name)[1]?.[0] === STATUS);
    if (looksCurrent.includes(STUDY)) expect(sheetOf(excel, STUDY).charts).toHaveLength(1);

    await writeResults(NEW, tables);
    expect([SUMMARY, STUDY].map((name) => excel.values(name))).toEqual(whole);
    const { charts } = sheetOf(excel, STUDY);
    if (charts.length !== 1) leftovers.push(charts.map(({ properties }) => properties.Name));
  }
  // A chart that failed in the instant before it got its name cannot be told from a user's.
  expect(leftovers).toEqual([["Chart 1", "SlotPlan chart 1"]]);
});

test("a new sheet that is left half-written is reused by the retry", async () => {
  excel.requests.failOnce({ member: "RangeFormat.ColumnWidth" });
  await expect(writeResults(NEW, tables)).rejects.toThrow();
  expect((await existingResults()).map(({ current }) => current)).toEqual([false, false]);
  expect(await writeResults(NEW, tables)).toEqual([SUMMARY, STUDY]);
});

test("a result sheet that the user has put an input on is not cleared", async () => {
  await writeResults(OLD, tables);
  excel.type(`'${SUMMARY}'!D9`, "Model=purchase");
  excel.book.names.push({ name: "Settings", formula: `='${SUMMARY}'!$D$9` });
  const before = contents();
  await expect(writeResults(NEW, await currentTables())).rejects.toThrow(
    "The table Settings is on the sheet",
  );
  expect(contents()).toEqual(before);
});

test("another workbook in front is named as the cause", async () => {
  excel.requests.failOnce({ member: "WorksheetCollection.Add", code: "InactiveWorkbook" });
  await expect(writeResults(NEW, tables)).rejects.toThrow("Switch back to this one");
});

describe("protection stops a write before its first change", () => {
  test.each([
    ["sheet", () => (sheetOf(excel, STUDY).protected = true), `The sheet ${STUDY} is protected`],
    ["structure", () => (excel.book.structureProtected = true), "structure is protected"],
    ["read-only", () => (excel.book.readOnly = true), "read-only"],
  ])("%s", async (_, protect, message) => {
    await writeResults(OLD, tables);
    protect();
    const before = contents();
    await expect(writeResults([...NEW, report("SlotPlan Legs", [])], tables)).rejects.toThrow(
      message,
    );
    expect(contents()).toEqual(before);
  });

  test("but not where the sheets are there and only inputs and structure are protected", async () => {
    await writeResults(OLD, tables);
    excel.book.structureProtected = true;
    sheetOf(excel, "Lines").protected = true;
    await writeResults(NEW, await currentTables());
    expect(excel.values(SUMMARY)).toEqual([[SUMMARY], [STATUS], ["new"]]);
  });
});

describe("while a cell is being edited", () => {
  test("a write waits, says so, and goes on afterwards", async () => {
    const waiting: boolean[] = [];
    const stopListening = onWaiting((now) => waiting.push(now));
    excel.requests.setEditingCell(true);
    const written = writeResults(NEW, tables);
    await eventually(() => expect(waiting).toEqual([true]));

    excel.requests.setEditingCell(false);
    expect(await written).toEqual([SUMMARY, STUDY]);
    expect(waiting.slice(0, 2)).toEqual([true, false]);
    stopListening();
  });

  test("it gives up after a minute, and does not hold up the next write", async () => {
    jest.useFakeTimers();
    excel.requests.setEditingCell(true);
    const failure = expect(writeResults(OLD, tables)).rejects.toThrow("Finish editing any cell");
    await jest.advanceTimersByTimeAsync(61_000);
    await failure;

    jest.useRealTimers();
    excel.requests.setEditingCell(false);
    await writeResults(NEW, tables);
    expect(excel.values(SUMMARY)).toEqual([[SUMMARY], [STATUS], ["new"]]);
  });

  test("an Excel that will not wait has its refusal explained", async () => {
    excel.requests.setEditingCell(true);
    const impatient = withExcel(() =>
      Excel.run(async ({ workbook }) => void workbook.load("readOnly")),
    );
    await expect(impatient).rejects.toThrow("Press Enter or Esc");
  });
});
