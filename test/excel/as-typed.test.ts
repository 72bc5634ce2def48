/** @jest-environment ./test/stand-in/environment.ts */
// The reader's four mechanisms, on what only Excel can tell it: merges, formats and hidden rows.
import { saveAlias } from "../../src/excel/aliases";
import { currentTables } from "../../src/excel/inputs";
import { keepUpToDate } from "../../src/excel/upkeep";
import { onInputsChanged, tablesToSolve } from "../../src/excel/watch";
import { registerFormulas } from "../../src/functions";
import { readCase } from "../../src/input/read-case";
import { problemText } from "../../src/input/reading";
import { enter, shown } from "../functions/formulas";
import { pool } from "../jobs/in-process-pool";
import { bookOf, type Scalar } from "../stand-in/book";
import { eventually, useExcel } from "../stand-in/in-jest";
import { refuse } from "../stand-in/protocol";
import { block, sheetOf } from "./reports";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const excel = useExcel(registerFormulas);
beforeAll(keepUpToDate);
afterAll(() => pool.close());

const LINES = [
  ["Line", "Rotation", "Cycle days", "Controlled slots", "Max in", "Max out"],
  ["L1", "AAA > BBB > CCC", 7, 100, 10, 10],
];
const HEADER = ["Origin", "Destination", "Type", "Revenue", "Cost", "Max"];
const MARKETS = [HEADER, ["AAA", "BBB", 40, 300, 100, 20], ["AAA", "CCC", 40, 300, 100, 10]];
/** With one rate for both markets, in a cell that is merged over their rows. */
const ONE_RATE = MARKETS.with(2, MARKETS[2].with(3, ""));
const PROFIT = "PROFIT(Lines!A1:F2, Markets!A1:F3)";

function open(markets: Scalar[][], ...merges: ReturnType<typeof block>[]) {
  excel.open(bookOf({ Lines: LINES, Markets: markets }));
  sheetOf(excel, "Markets").merges = merges;
}

const read = async () => readCase(await currentTables());
const markets = async () => (await read()).case?.contract.markets;
const warnings = async () =>
  (await read()).problems.filter(({ severity }) => severity === "warning").map(problemText);

/** Resolves once the add-in has noticed, and done all that follows. */
async function noticed(action: () => void) {
  const heard = jest.fn();
  const stopListening = onInputsChanged(heard);
  action();
  await eventually(() => expect(heard).toHaveBeenCalled());
  stopListening();
  await eventually(() => expect(excel.requests.busy).toBe(false));
}

describe("merged cells", () => {
  test("give a header of two rows, and a figure to each row that they cover", async () => {
    const header = [
      [...HEADER.slice(0, 5), "Demand", ""],
      ["", "", "", "", "", "Min", "Max"],
    ];
    const rows = ONE_RATE.slice(1).map((row) => row.toSpliced(5, 0, 1));
    open([...header, ...rows], block(0, 5, 1, 2), block(2, 3, 2));
    expect(await markets()).toMatchObject([
      { revenue: 300, min: 1, max: 20 },
      { revenue: 300, min: 1, max: 10 },
    ]);
  });

  test("are all found where there are more than Excel gives at once", async () => {
    const rows = Array.from({ length: 1200 }, (_, n) => [
      "AAA",
      `P${n}`,
      20,
      n % 2 ? "" : 300,
      1,
      1,
    ]);
    open([HEADER, ...rows], ...Array.from({ length: 600 }, (_, n) => block(1 + 2 * n, 3, 2)));
    expect((await markets())?.map(({ revenue }) => revenue)).toEqual(Array(1200).fill(300));
  });

  test("move with an inserted row, and no edit asks for them again", async () => {
    await noticed(() => {
      open(ONE_RATE, block(1, 3, 2));
      excel.type("Markets!E2", 101);
    });
    excel.requests.roundTrips.length = 0;
    await noticed(() => excel.insertRow("Markets!A1"));
    await noticed(() => excel.type("Markets!D3", 400));
    expect(await markets()).toMatchObject([{ revenue: 400 }, { revenue: 400 }]);
    expect(excel.requests.roundTrips.filter(({ clearsUndo }) => clearsUndo)).toEqual([]);
  });

  test("that are new are seen by the next solve", async () => {
    open(ONE_RATE);
    await read();
    excel.merge("Markets!D2:D3");
    expect(readCase(await tablesToSolve()).case?.contract.markets[1].revenue).toBe(300);
  });

  test("that Excel will not list are warned of", async () => {
    excel.requests.quirks.set("Range.GetMergedAreasOrNullObject (call)", () =>
      refuse("AccessDenied"),
    );
    open(MARKETS);
    expect(await warnings()).toEqual([expect.stringMatching(/^Workbook: .*merged/)]);
  });
});

describe("a number format", () => {
  test("gives its unit", async () => {
    open(MARKETS);
    excel.format("Markets!F2:F3", "NumberFormat", '0" TEU"');
    expect(await markets()).toMatchObject([{ max: 10 }, { max: 5 }]);
  });

  test("with a second currency is an error", async () => {
    open(MARKETS);
    excel.format("Markets!D2:D3", "NumberFormat", "[$$-409]#,##0");
    excel.format("Markets!E2:E3", "NumberFormat", "[$€-407]#,##0");
    expect(await markets()).toBeUndefined();
  });
});

describe("what looks switched off or is not used is named", () => {
  test.each([
    ["Markets!A3", "RowHidden", /Markets!.*3.*hidden/i],
    ["Markets!D3", "Font.Strikethrough", /Markets!.*3.*struck/i],
  ])("%s with %s, and finding it leaves Undo alone", async (address, property, words) => {
    open(MARKETS);
    expect(await warnings()).toEqual([]);
    excel.requests.roundTrips.length = 0;
    await noticed(() => excel.format(address, property, true));
    expect(await warnings()).toEqual([expect.stringMatching(words)]);
    expect(excel.requests.roundTrips.filter(({ clearsUndo }) => clearsUndo)).toEqual([]);
  });

  test("a sheet with the header of Markets", async () => {
    excel.open(
      bookOf({ Lines: LINES, Markets: MARKETS, More: [HEADER, ["BBB", "CCC", 20, 9, 1, 5]] }),
    );
    expect(await warnings()).toEqual([expect.stringMatching(/^More!/)]);
  });
});

test("aliases are saved, replaced and taken back, and formulas of both forms follow them", async () => {
  open(MARKETS.with(0, HEADER.with(3, "甲").with(5, "乙")));
  await saveAlias({ table: "Markets", text: "甲", meaning: "Cost" });
  await saveAlias({ table: "Markets", text: "乙", meaning: "Max" });
  await saveAlias({ table: "Markets", text: "甲", meaning: "Revenue" });
  await read();
  expect(await enter(excel, "PROFIT()", PROFIT)).toEqual([[[6000]], [[6000]]]);
  await saveAlias({ table: "Markets", text: "甲", meaning: "" });
  expect(await markets()).toBeUndefined();
});

describe("a formula that is given ranges", () => {
  test("reads a merged cell as the pane does, before and after an edit", async () => {
    open(ONE_RATE, block(1, 3, 2));
    await read();
    expect(await enter(excel, PROFIT)).toEqual([[[6000]]]);
    excel.type("Markets!D2", 400);
    await eventually(() => expect(shown(excel)).toEqual([[9000]]));
  });

  test("follows a number format, for which Excel calculates nothing", async () => {
    open(MARKETS);
    expect(await enter(excel, PROFIT)).toEqual([[[6000]]]);
    excel.format("Markets!F2:F3", "NumberFormat", '0" TEU"');
    await eventually(() => expect(shown(excel)).toEqual([[3000]]));
  });

  test("still leaves out the rows that it is not given", async () => {
    open(MARKETS);
    excel.format("Markets!F2:F3", "NumberFormat", '0" TEU"');
    await read();
    expect(await enter(excel, "PROFIT(Lines!A1:F2, Markets!A1:F2)")).toEqual([[[2000]]]);
  });

  test("that are none of the workbook's tables has CHECK say so", async () => {
    excel.open(bookOf({ Lines: LINES, Mine: MARKETS }));
    const [rows] = await enter(excel, "CHECK(Lines!A1:F2, Mine!A1:F3)");
    expect(rows).toContainEqual([
      "note",
      "markets argument",
      expect.stringContaining("Only its values"),
    ]);
  });
});
