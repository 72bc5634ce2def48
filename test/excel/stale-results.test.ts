/** @jest-environment ./test/stand-in/environment.ts */
import { currentTables } from "../../src/excel/inputs";
import { existingResults, markStaleResults, writeResults } from "../../src/excel/results";
import { keepUpToDate } from "../../src/excel/upkeep";
import { onInputsChanged } from "../../src/excel/watch";
import { addSheet } from "../stand-in/book";
import { eventually, useExcel } from "../stand-in/in-jest";
import { bookFromFile } from "../stand-in/xlsx";
import { report, sheetOf, STATUS } from "./reports";

const excel = useExcel();
const SUMMARY = "SlotPlan Summary";
const RATE = "Markets!D2";
const STALE = /^⚠ Out of date: the inputs have changed/;

const statusLine = () => excel.values(SUMMARY)[1][0];
const solve = async () => writeResults([report(SUMMARY, [[1]])], await currentTables());

beforeEach(async () => {
  excel.open(await bookFromFile("test/fixtures/tiny.xlsx"));
  await solve();
});

test("an edit made while the add-in was not running shows as soon as it starts", async () => {
  excel.type(RATE, 1234);
  excel.open(JSON.parse(JSON.stringify(excel.book)));
  expect(statusLine()).toBe(STATUS);
  await keepUpToDate();
  expect(statusLine()).toMatch(STALE);
});

describe("with the add-in running", () => {
  beforeAll(keepUpToDate);

  test("an edit marks the results, and undoing it clears the mark", async () => {
    const rate = excel.cell(RATE)!.value;
    excel.type(RATE, 1234);
    await eventually(() => expect(statusLine()).toMatch(STALE));
    expect(await existingResults()).toMatchObject([{ current: false }]);
    excel.type(RATE, rate);
    await eventually(() => expect(statusLine()).toBe(STATUS));
  });

  test("an edit during the solve marks its results from the start", async () => {
    const solvedFrom = await currentTables();
    excel.type(RATE, 1234);
    await eventually(() => expect(statusLine()).toMatch(STALE));
    await writeResults([report(SUMMARY, [[2]])], solvedFrom);
    expect(statusLine()).toMatch(STALE);
  });

  test("a changed name, which has no event, is noticed on turning to the results", async () => {
    excel.book.names = excel.book.names.map((name) => ({ ...name, formula: "=#REF!" }));
    excel.select(`'${SUMMARY}'!A1`);
    await eventually(() => expect(statusLine()).toMatch(STALE));
  });

  test("a burst of edits is one change", async () => {
    const heard = jest.fn();
    const stopListening = onInputsChanged(heard);
    for (const rate of [1, 2, 3]) excel.type(RATE, rate);
    await eventually(() => expect(statusLine()).toMatch(STALE));
    expect(heard).toHaveBeenCalledTimes(1);
    stopListening();
  });
});

test("work elsewhere in the workbook leaves the results current", async () => {
  addSheet(excel.book, "Notes");
  excel.type("Notes!A1", "Call the partner");
  await markStaleResults(await currentTables());
  expect(statusLine()).toBe(STATUS);
});

test("a protected result does not keep the others from being marked", async () => {
  await writeResults([report("SlotPlan Legs", [])], await currentTables());
  sheetOf(excel, SUMMARY).protected = true;
  excel.type(RATE, 1234);
  await markStaleResults(await currentTables());
  expect(excel.values("SlotPlan Legs")[1][0]).toMatch(STALE);
  expect(await existingResults()).toMatchObject([{ current: false }, { current: false }]);
});
