/** @jest-environment ./test/stand-in/environment.ts */
// What Microsoft's docs and tracker say of the real Excel, and the stand-in copies.
import { setStartsWithWorkbook, startsWithWorkbook } from "../../src/excel/host";
import { currentTables, forgetReadsInProgress } from "../../src/excel/inputs";
import { insertSheets } from "../../src/excel/insert";
import { recalculateFormulas } from "../../src/excel/recalculate";
import { writeResults } from "../../src/excel/results";
import { assignSelection } from "../../src/excel/selection";
import { keepUpToDate } from "../../src/excel/upkeep";
import { registerFormulas } from "../../src/functions";
import { readCase } from "../../src/input/read-case";
import { STARTERS } from "../../src/samples";
import { enter, shown } from "../functions/formulas";
import { pool } from "../jobs/in-process-pool";
import { bookOf, named } from "../stand-in/book";
import { eventually, useExcel } from "../stand-in/in-jest";
import { refuse, type Quirk } from "../stand-in/protocol";
import { bookFromFile } from "../stand-in/xlsx";
import { block, report } from "./reports";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const excel = useExcel(registerFormulas);
const read = async () => readCase(await currentTables());
const point = (name: string, formula: string) => (named(excel.book.names, name)!.formula = formula);

beforeEach(async () => {
  excel.open(await bookFromFile("test/fixtures/tiny.xlsx"));
  forgetReadsInProgress();
});
afterAll(() => pool.close());

test("only the planner marks a workbook to load the add-in, and can undo that", async () => {
  await enter(excel, "PROFIT()");
  await writeResults([report("SlotPlan Summary", [])], await currentTables());
  await recalculateFormulas();
  expect(await startsWithWorkbook()).toBe(false);

  for (const choice of [true, false]) {
    await setStartsWithWorkbook(choice);
    expect([excel.book.startsAddin, await startsWithWorkbook()]).toEqual([choice, choice]);
  }
});

describe("names", () => {
  const pointLinesAtTable = () => {
    excel.book.tables.push({ name: "Services", sheet: "Lines", block: block(0, 0, 3, 7) });
    point("Lines", "=Services[#All]");
  };

  test("that point at a table are read in a German Excel", async () => {
    pointLinesAtTable();
    const english = await read();
    excel.desktop.inGerman = true;
    expect(english.case).toBeDefined();
    expect(await read()).toEqual(english);
  });

  test("are read in the R1C1 style, where C1:C5 is columns A to E", async () => {
    point("Markets", "=Markets!$A:$E");
    const plain = await read();
    excel.desktop.usesR1C1 = true;
    expect(plain.case).toBeDefined();
    expect(await read()).toEqual(plain);
  });

  test.each<[string, Quirk]>([
    [
      "refuses",
      (set, formula: string) => (formula.includes("[") ? refuse("InvalidArgument") : set(formula)),
    ],
    ["mistakes", (set, formula: string) => set(formula.includes("[") ? "=Lines!$A$1" : formula)],
  ])("of a sample keep to their cells in an Excel that %s [#All]", async (_, quirk) => {
    excel.open(bookOf());
    excel.requests.quirks.set("NamedItem.Formula (set)", quirk);
    await insertSheets(STARTERS.template.sheets());
    expect(named(excel.book.names, "Markets")?.formula).toBe("=Markets!$A$5:$E$6");
  });

  test.each(["=OFFSET(Markets!$A$1,0,0,9,5)", "=#REF!", "=42"])(
    "are all read beside one that is %s",
    async (formula) => {
      pointLinesAtTable();
      point("Markets", formula);
      excel.desktop.inGerman = true;
      const errors = (await read()).problems.filter(({ severity }) => severity === "error");
      expect(errors.map(({ place }) => place)).toEqual(["Markets"]);
    },
  );
});

describe("with another workbook in front", () => {
  beforeAll(keepUpToDate);

  test("a formula says so, and answers once the planner is back", async () => {
    excel.desktop.anotherWorkbookInFront = true;
    expect((await enter(excel, "PROFIT()"))[0]).toMatch(/^#N\/A: Another workbook is in front/);
    excel.switchBack();
    await eventually(() => expect(shown(excel)).toEqual([[9912.5]]));
  });

  test("the same error of Excel's still means several areas where cells are assigned", async () => {
    excel.requests.quirks.set("Workbook.GetSelectedRange (call)", () => refuse("InvalidSelection"));
    await expect(assignSelection("Lines")).rejects.toThrow("Select one rectangle");
  });
});
