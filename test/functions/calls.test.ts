/** @jest-environment ./test/stand-in/environment.ts */
import { withExcel } from "../../src/excel/batch";
import { currentTables } from "../../src/excel/inputs";
import { recalculateFormulas } from "../../src/excel/recalculate";
import { keepUpToDate } from "../../src/excel/upkeep";
import { registerFormulas } from "../../src/functions";
import { Pool } from "../../src/jobs/pool";
import type { SolveRequest } from "../../src/planning/plan";
import { sheetOf } from "../excel/reports";
import { solve } from "../solve";
import { addSheet } from "../stand-in/book";
import { eventually, useExcel } from "../stand-in/in-jest";
import { bookFromFile } from "../stand-in/xlsx";
import { enter, shown } from "./formulas";

const worker = { alive: true, solve: jest.fn(), terminate: jest.fn() };
let mockPool: Pool;
jest.mock("../../src/jobs/browser-pool", () => ({
  get pool() {
    return mockPool;
  },
}));

const excel = useExcel(registerFormulas);
const TABLES = "Lines, Markets, Bounds";
const RATE = "Markets!D2";
const BEST = [[9912.5]];

beforeEach(async () => {
  worker.solve.mockReset().mockImplementation((request: SolveRequest) => solve(request));
  worker.terminate.mockReset();
  mockPool = new Pool(() => worker, 1);
  excel.open(await bookFromFile("test/fixtures/tiny.xlsx"));
  excel.calculator.called.length = 0;
});

afterEach(() => mockPool.close());

const profitRises = (index = 0) =>
  eventually(() => expect(shown(excel, index)[0][0]).toBeGreaterThan(9912.5));

test("formulas with the same inputs share one solve and one read", async () => {
  let reads = 0;
  excel.requests.quirks.set("Application.CalculationMode (get)", (get) => ++reads && get());
  await enter(excel, "SOLVE()", "LEGS()", `EXCHANGE(${TABLES})`, "CHECK()");
  expect(reads).toBe(1);
  await enter(excel, "ALLOCATION()");
  expect(worker.solve).toHaveBeenCalledTimes(1);
});

test("PROFIT does not pay for the search for the nearest proposal", async () => {
  await enter(excel, "PROFIT()");
  expect(worker.solve.mock.calls.map(([request]) => request.profitOnly)).toEqual([true]);
});

test("with ranges that mean what they hold, a formula asks Excel for nothing", async () => {
  await currentTables();
  excel.requests.roundTrips.length = 0;
  await enter(excel, `PROFIT(${TABLES})`);
  excel.type(RATE, 5000);
  await profitRises();
  expect(excel.requests.roundTrips).toEqual([]);
});

test("deleting a formula stops its solve, unless another formula waits for it", async () => {
  worker.solve.mockReturnValue(new Promise(() => {}));
  const session = jest.spyOn(mockPool, "session");
  excel.type("Lines!A20", `=SLOTPLAN.PROFIT(${TABLES})`);
  excel.type("Lines!A21", `=SLOTPLAN.PROFIT(${TABLES})`);
  await eventually(() => expect(worker.solve).toHaveBeenCalledTimes(1));

  excel.type("Lines!A20", "");
  await eventually(() => expect(session.mock.calls[0][0].signal?.aborted).toBe(true));
  expect(worker.terminate).not.toHaveBeenCalled();

  excel.type("Lines!A21", "");
  await eventually(() => expect(worker.terminate).toHaveBeenCalled());
});

test("a solver that keeps crashing gives #N/A and the reason, not #BUSY!", async () => {
  worker.solve.mockRejectedValue(new Error("out of memory"));
  expect((await enter(excel, "PROFIT()"))[0]).toMatch(/^#N\/A: .*out of memory/);
});

test("so does any fault of SlotPlan's own", async () => {
  jest.spyOn(mockPool, "session").mockImplementation(() => {
    throw new TypeError("a slip");
  });
  expect(await enter(excel, "PROFIT()")).toEqual(["#N/A: a slip"]);
});

test("a preview, while the formula is being typed, starts no solve", async () => {
  const associate = jest.spyOn(CustomFunctions, "associate").mockImplementation(() => {});
  registerFormulas();
  const [[, formula]] = associate.mock.calls as unknown as [
    string,
    (invocation: object) => Promise<unknown>,
  ][];
  associate.mockRestore();
  await expect(formula({ isInValuePreview: true })).rejects.toMatchObject({ code: "#N/A" });
  expect(worker.solve).not.toHaveBeenCalled();
});

test("the stand-in would notice a formula that wrote", async () => {
  jest.spyOn(mockPool, "session").mockReturnValue(async (request) => {
    await withExcel(async ({ workbook }) => void workbook.worksheets.add("Written"));
    return solve(request);
  });
  await enter(excel, "PROFIT()");
  expect(excel.complaints.splice(0)).toEqual([expect.stringContaining("A formula must not write")]);
});

describe("without ranges, a formula follows edits", () => {
  beforeAll(keepUpToDate);

  test("to its tables, and the formulas with ranges are left to Excel", async () => {
    expect(
      await enter(
        excel,
        "PROFIT()",
        'ALPHA("A > B")',
        `STUDY("compare", ${TABLES})`,
        'STUDY("compare")',
      ),
    ).toContainEqual(BEST);
    excel.type(RATE, 5000);
    await profitRises();
    // ALPHA is called once. Each STUDY is called once more, by Excel or by the add-in.
    expect(excel.calculator.called.filter((name) => name !== "PROFIT").sort()).toEqual([
      "ALPHA",
      ...Array(4).fill("STUDY"),
    ]);
  });

  test("to a cell that a table draws on, and on a protected sheet", async () => {
    addSheet(excel.book, "Rates");
    excel.type("Rates!A1", 700);
    excel.type(RATE, "=Rates!A1");
    expect(await enter(excel, "PROFIT()")).toEqual([BEST]);
    sheetOf(excel, "F0").protected = true;
    excel.type("Rates!A1", 5000);
    await profitRises();
  });

  test("to a table that only its own settings name", async () => {
    excel.book.sheets.push({
      ...structuredClone(sheetOf(excel, "Markets")),
      id: "{99}",
      name: "Peak",
    });
    expect(await enter(excel, 'PROFIT(,,, "Markets=Peak")')).toEqual([BEST]);
    excel.type("Peak!D2", 5000);
    await profitRises();
  });

  test("that mend an error", async () => {
    excel.type(RATE, "tbc");
    expect((await enter(excel, "PROFIT()"))[0]).toMatch(/^#VALUE!/);
    excel.type(RATE, 700);
    await eventually(() => expect(shown(excel)).toEqual(BEST));
  });

  test("where calculation is manual, at Refresh", async () => {
    excel.book.manualCalculation = true;
    await enter(excel, "PROFIT()", `PROFIT(${TABLES})`);
    excel.type(RATE, 5000);
    await recalculateFormulas();
    await profitRises(0);
    await profitRises(1);
  });
});
