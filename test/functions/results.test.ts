/** @jest-environment ./test/stand-in/environment.ts */
import { currentTables } from "../../src/excel/inputs";
import { registerFormulas } from "../../src/functions";
import { pool } from "../jobs/in-process-pool";
import { bookOf } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { bookFromFile } from "../stand-in/xlsx";
import { block } from "../excel/reports";
import { enter } from "./formulas";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const excel = useExcel(registerFormulas);
const TABLES = "Lines, Markets, Bounds";

beforeEach(async () => excel.open(await bookFromFile("test/fixtures/tiny.xlsx")));
afterAll(() => pool.close());

test("SOLVE spills labels and values, the same with ranges as without", async () => {
  const [given, found] = await enter(excel, `SOLVE(${TABLES})`, "SOLVE()");
  expect(given.slice(0, 5)).toEqual([
    ["Status", "optimal"],
    ["Profit", 9912.5],
    ["TEU-days", 42],
    ["Purchased TEU", 0],
    ["Gap", 0],
  ]);
  expect(found).toEqual(given);
});

test.each([0, null, ""] as const)(
  "blank cells may arrive as %p, also in rows to spare",
  async (blank) => {
    excel.calculator.blank = blank;
    const formula =
      'PROFIT(Lines!A1:G9, Markets!A1:E20, Bounds!A1:E20, "Model=purchase", Lines!Z1)';
    expect(await enter(excel, formula)).toEqual([[[10_062.5]]]);
  },
);

test("settings are text or a range, and without lines they lie over the Settings table", async () => {
  excel.book.sheets.push({ ...bookOf({ Settings: [["Model", "none"]] }).sheets[0], id: "{99}" });
  const profits = await enter(
    excel,
    "PROFIT()",
    'PROFIT(,,, "Model=purchase")',
    `PROFIT(${TABLES}, Settings!A1:B1)`,
    `PROFIT(${TABLES})`,
  );
  expect(profits.flat(2)).toEqual([7742, 10_062.5, 7742, 9912.5]);
});

test("a range given without lines takes the place of that table alone", async () => {
  const [part, whole] = await enter(
    excel,
    "PROFIT(, Markets!A1:E3, Bounds!A1:E3)",
    "PROFIT(Lines, Markets!A1:E3, Bounds!A1:E3)",
  );
  expect(part).toEqual(whole);
  expect(part[0][0]).toBeLessThan(9912.5);
});

test("EXCHANGE, ALLOCATION and LEGS spill their tables under a header", async () => {
  const [exchange, allocation, legs] = await enter(excel, "EXCHANGE()", "ALLOCATION()", "LEGS()");
  expect(exchange.map((row) => row.slice(1, 4))).toEqual([
    ["Line", "In (TEU)", "Out (TEU)"],
    ["L1", 0, 3],
    ["L2", 6, 0],
  ]);
  expect(allocation[0].slice(0, 5)).toEqual(["Line", "Origin", "Destination", "Type", "Boxes"]);
  expect(legs.map(([line]) => line)).toEqual([
    "Line",
    ...Array(5).fill("L1"),
    ...Array(4).fill("L2"),
  ]);
});

test("ALPHA takes a rotation as text, or tables and one line", async () => {
  const [text, all, one] = await enter(
    excel,
    'ALPHA("A > B > C")',
    "ALPHA()",
    'ALPHA(Lines, Markets, "l2")',
  );
  expect(text).toHaveLength(1 + 6);
  expect(text).toContainEqual(["C", "B", 1, 0, 1]);
  expect([all[0].length, one[0].length]).toEqual([2 + 5 + 4, 2 + 4]);
});

test("CRITICALPRICE gives the price, and STUDY a study's table", async () => {
  const [price, study] = await enter(
    excel,
    "CRITICALPRICE()",
    `STUDY("Critical price", ${TABLES})`,
  );
  expect(price).toEqual([[337.5]]);
  expect(study[1][0]).toBe(337.5);
});

test("CHECK says OK, lists every error, or says why there is no plan", async () => {
  const [sound, infeasible] = await enter(excel, "CHECK()", 'CHECK(,,, "TEU-days=43")');
  expect(sound[0][0]).toBe("OK");
  expect(infeasible[0].slice(0, 2)).toEqual(["infeasible", "Plan"]);

  excel.open(await bookFromFile("test/fixtures/bad/two-faults.xlsx"));
  const [faults, profit] = await enter(excel, "CHECK()", "PROFIT()");
  expect([...faults].map((row) => row.slice(0, 2))).toEqual([
    ["error", "Lines!D3"],
    ["error", "Bounds!E4"],
  ]);
  expect(profit).toMatch(/^#VALUE!: Lines!D3: .* SLOTPLAN.CHECK lists 1 more error\.$/);
});

test("a table that is given without its header is read with the workbook's", async () => {
  excel.book.tables.push({ name: "Services", sheet: "Lines", block: block(0, 0, 3, 7) });
  await currentTables();
  expect(await enter(excel, "PROFIT(Services, Markets, Bounds)")).toEqual([[[9912.5]]]);
});

describe("errors have their messages", () => {
  test("no plan is #N/A", async () => {
    const [solve] = await enter(excel, 'SOLVE(,,, "TEU-days=43")');
    expect(solve).toMatch(/^#N\/A: .*43/);
  });

  test("an error cell is named, in a range and in the workbook", async () => {
    excel.type("Markets!D3", "#DIV/0!");
    expect(await enter(excel, `PROFIT(${TABLES})`, "PROFIT()")).toEqual([
      expect.stringMatching(/^#VALUE!: markets argument, row 3, column 4: .*#DIV\/0!/),
      expect.stringMatching(/^#VALUE!: Markets!D3: .*#DIV\/0!/),
    ]);
  });

  test("other bad input is #VALUE!", async () => {
    const headless = [
      ["L8", "A > B > C", 7, 10, 5, 5, 1],
      ["L9", "A > C > D", 7, 10, 5, 5, 1],
    ];
    excel.book.sheets.push(...bookOf({ Mine: headless }).sheets);
    const rotation = (length: number, name: string) =>
      Array.from({ length }, (_, port) => `${name}${port}`).join(" > ");
    const cases = [
      ["SOLVE(Mine!A1:G2, Markets, Bounds)", "[#All]"],
      ["SOLVE(Lines)", "markets"],
      ['PROFIT(,,, "Modle=none")', "Modle"],
      ['STUDY("prices")', "Choose one of compare"],
      ['STUDY("win-win")', "PartnerMarkets"],
      ['ALPHA(,, "L9")', "no line"],
      [`ALPHA("${rotation(120, "P")}")`, "α"],
      [`ALPHA("${rotation(55, "港".repeat(250))}")`, "too large for a formula"],
    ];
    const results = await enter(excel, ...cases.map(([formula]) => formula));
    cases.forEach(([, mention], index) => {
      expect(results[index]).toMatch(/^#VALUE!: /);
      expect(results[index]).toContain(mention);
    });
  });
});
