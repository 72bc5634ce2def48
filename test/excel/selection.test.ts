/** @jest-environment ./test/stand-in/environment.ts */
import { hostSupport, officeTheme, showPane } from "../../src/excel/host";
import { currentTables } from "../../src/excel/inputs";
import { recall, remember } from "../../src/excel/memory";
import { writeResults } from "../../src/excel/results";
import { assignSelection, insertFormula, selectArea, showSheet } from "../../src/excel/selection";
import { bookOf } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { block, report, sheetOf } from "./reports";

const excel = useExcel();
const DATA = "'Q1 ''26'";

beforeEach(() => {
  excel.open(
    bookOf({
      Sheet1: [],
      "Q1 '26": [["Title"], [], ["", "Line", "Rotation"], ["", "A1", "X > Y"]],
    }),
  );
});

test("selects a problem's cells, on whichever sheet they are", async () => {
  await selectArea({ sheet: "Q1 '26", ...block(3, 1, 1, 2) });
  expect(excel.selection()).toBe(`${DATA}!B4:C4`);
});

test("says that a sheet is hidden, or gone", async () => {
  sheetOf(excel, "Q1 '26").hidden = true;
  await expect(showSheet("Q1 '26")).rejects.toThrow("choose Unhide");
  await expect(showSheet("Gone")).rejects.toThrow("renamed or deleted");
});

describe("assigning the selection to a table", () => {
  test("takes the block around a single cell, and leaves the user's own name", async () => {
    const own = { name: "Lines", formula: "=Sheet1!$A$1" };
    excel.book.names.push({ ...own });
    excel.select(`${DATA}!C4`);
    expect(await assignSelection("Lines")).toBe(`${DATA}!B3:C4`);
    expect(excel.book.names).toEqual([
      own,
      { name: "SlotPlan_Lines", formula: `=${DATA}!$B$3:$C$4` },
    ]);
  });

  test("a second time moves the name", async () => {
    excel.select(`${DATA}!B3:C4`);
    await assignSelection("Lines");
    excel.select(`${DATA}!A1:D9`);
    await assignSelection("Lines");
    expect(excel.book.names).toEqual([{ name: "SlotPlan_Lines", formula: `=${DATA}!$A$1:$D$9` }]);
  });

  test("refuses a lone cell", async () => {
    await expect(assignSelection("Markets")).rejects.toThrow("Select the Markets table");
  });
});

test("a formula goes only in an empty cell", async () => {
  excel.select(`${DATA}!B4:C9`);
  await expect(insertFormula("=SLOTPLAN.SOLVE()")).rejects.toThrow(`${DATA}!B4 is not empty`);
  excel.select("Sheet1!C3");
  expect(await insertFormula("=SLOTPLAN.SOLVE()")).toBe("Sheet1!C3");
  expect(excel.cell("Sheet1!C3")?.formula).toBe("=SLOTPLAN.SOLVE()");
  expect(excel.cell(`${DATA}!B4`)).toEqual({ value: "A1" });
});

test("neither inputs nor formulas go on a sheet that the next solve would clear", async () => {
  await writeResults([report("SlotPlan Legs", [])], await currentTables());
  excel.select("'SlotPlan Legs'!D5:E9");
  await expect(assignSelection("Lines")).rejects.toThrow("cleared at every solve");
  await expect(insertFormula("=SLOTPLAN.SOLVE()")).rejects.toThrow("cleared at every solve");
});

test("knows its host, and can ask for the pane", async () => {
  expect([await hostSupport(), officeTheme()]).toEqual(["supported", undefined]);
  await showPane();
  expect(excel.paneRequested).toBe(true);
});

test("remembers data in the workbook", async () => {
  await remember("price", { from: 100 });
  expect([recall("price"), recall("other")]).toEqual([{ from: 100 }, undefined]);
  expect(excel.book.settings).toEqual({ price: '{"from":100}' });
});
