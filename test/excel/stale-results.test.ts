/** @jest-environment ./test/stand-in/environment.ts */
import { todaysTrades } from "../../src/contract/trades";
import { currentTables } from "../../src/excel/inputs";
import {
  existingResults,
  markStaleResults,
  resultMemo,
  writeResults,
} from "../../src/excel/results";
import { saveProposal } from "../../src/excel/rounds";
import { keepUpToDate } from "../../src/excel/upkeep";
import { onInputsChanged } from "../../src/excel/watch";
import { readCase } from "../../src/input/read-case";
import { addSheet, type Scalar } from "../stand-in/book";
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

const showSummary = () => excel.select(`'${SUMMARY}'!A1`);

/** Resolves once the add-in has read the tables after an edit, and done all that follows. */
async function edit(address: string, value: Scalar) {
  const heard = jest.fn();
  const stopListening = onInputsChanged(heard);
  excel.type(address, value);
  await eventually(() => expect(heard).toHaveBeenCalled());
  stopListening();
  await existingResults();
  await eventually(() => expect(excel.requests.busy).toBe(false));
}

test("a workbook that opens on a result shows at once that it is out of date", async () => {
  showSummary();
  excel.type(RATE, 1234);
  excel.open(JSON.parse(JSON.stringify(excel.book)));
  expect(statusLine()).toBe(STATUS);
  await keepUpToDate();
  expect(statusLine()).toMatch(STALE);
});

describe("with the add-in running", () => {
  beforeAll(keepUpToDate);

  test("an edit causes no write, and no read that clears Undo", async () => {
    excel.requests.roundTrips.length = 0;
    await edit(RATE, 1111);
    expect(excel.requests.roundTrips.filter(({ clearsUndo }) => clearsUndo)).toEqual([]);
    expect(statusLine()).toBe(STATUS);
    expect(await existingResults()).toMatchObject([{ current: false }]);
  });

  test("nor does turning to another input sheet, or to a result that is current", async () => {
    await edit(RATE, 2222);
    await solve();
    excel.requests.roundTrips.length = 0;
    showSummary();
    await eventually(() => expect(excel.requests.roundTrips.length).toBeGreaterThan(3));
    excel.select("Bounds!A1");
    await edit(RATE, 3333);
    expect(excel.requests.roundTrips.filter(({ clearsUndo }) => clearsUndo)).toEqual([]);
  });

  test("a result is marked when it is next shown, and no longer once the edit is undone", async () => {
    const rate = excel.cell(RATE)!.value;
    await edit(RATE, 1234);
    showSummary();
    await eventually(() => expect(statusLine()).toMatch(STALE));
    excel.select(RATE);
    excel.type(RATE, rate);
    showSummary();
    await eventually(() => expect(statusLine()).toBe(STATUS));
  });

  test("an edit during the solve marks its results from the start", async () => {
    const solvedFrom = await currentTables();
    await edit(RATE, 4444);
    await writeResults([report(SUMMARY, [[2]])], solvedFrom);
    expect(statusLine()).toMatch(STALE);
  });

  test("a changed name, which has no event, is noticed on turning to the results", async () => {
    excel.book.names = excel.book.names.map((name) => ({ ...name, formula: "=#REF!" }));
    showSummary();
    await eventually(() => expect(statusLine()).toMatch(STALE));
  });

  test("a burst of edits is one change", async () => {
    const heard = jest.fn();
    const stopListening = onInputsChanged(heard);
    for (const rate of [1, 2]) excel.type(RATE, rate);
    await edit(RATE, 3);
    expect(heard).toHaveBeenCalledTimes(1);
    stopListening();
  });
});

test("a solve marks the results that it leaves behind", async () => {
  excel.type(RATE, 1234);
  await writeResults([report("SlotPlan Legs", [])], await currentTables());
  expect(statusLine()).toMatch(STALE);
});

test("work elsewhere in the workbook leaves the results current", async () => {
  addSheet(excel.book, "Notes");
  excel.type("Notes!A1", "Call the partner");
  showSummary();
  await markStaleResults(await currentTables());
  expect(statusLine()).toBe(STATUS);
});

test("a protected result does not keep the others from being marked", async () => {
  await writeResults([report("SlotPlan Legs", [])], await currentTables());
  sheetOf(excel, SUMMARY).protected = true;
  excel.type(RATE, 1234);
  excel.select("'SlotPlan Legs'!A1");
  await markStaleResults(await currentTables());
  expect(excel.values("SlotPlan Legs")[1][0]).toMatch(STALE);
  expect(await existingResults()).toMatchObject([{ current: false }, { current: false }]);
});

test("a result that release 1 wrote is still current", async () => {
  excel.open(await bookFromFile("test/fixtures/release-1/sample.xlsx"));
  const inputs = "2eea27443884e91b7eef7a7ad9b3889db5c0a0a04a53afa1c7c9671c67f91ed7";
  const mark = { result: SUMMARY, sheet: SUMMARY, inputs, status: STATUS, state: "current" };
  addSheet(excel.book, SUMMARY).customProperties.SlotPlan = JSON.stringify(mark);
  await currentTables();
  expect(await existingResults()).toMatchObject([{ current: true }]);
});

test("saving a round leaves the plan current, but not a study that lists the rounds", async () => {
  const tables = await currentTables();
  const { contract } = readCase(tables).case!;
  await writeResults([report("SlotPlan Proposals", [])], tables, { readsRoundsOrWeeks: true });
  await saveProposal(contract, { name: "First", trades: todaysTrades(contract) });
  await writeResults([report("First", [])], await currentTables(), { round: "First" });
  const current = async () => {
    await currentTables();
    return (await existingResults()).map((result) => result.current);
  };
  expect(await current()).toEqual([true, false, true]);
  excel.type("Proposals!C6", 1);
  expect(await current()).toEqual([true, false, false]);
});

test("a memo is kept with its sheet, until that is written again", async () => {
  const memos = { [SUMMARY]: { gain: 5 } };
  await writeResults([report(SUMMARY, [])], await currentTables(), { memos });
  excel.open(JSON.parse(JSON.stringify(excel.book)));
  expect(await resultMemo(SUMMARY)).toEqual({ gain: 5 });
  await solve();
  expect(await resultMemo(SUMMARY)).toBeUndefined();
});
