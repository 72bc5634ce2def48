import { numberCell } from "../../src/input/values/formats";
import type { Cell } from "../../src/input/workbook";
import { BOUNDS, expectProblems, LINES, MARKETS, read, withCell } from "./books";

const withRevenues = (...cells: Cell[]) =>
  read({ Markets: cells.reduce((rows, cell, row) => withCell(rows, row + 1, 3, cell), MARKETS) });
const revenues = async (...cells: Cell[]) =>
  (await withRevenues(...cells)).case?.contract.markets.map(({ revenue }) => revenue);

describe("a number stored as text", () => {
  test.each([
    [" 1234.5\u00a0", 1234.5],
    ["$1,234.50", 1234.5],
    ["US$ 1,234", 1234],
    ["1.234,50 €", 1234.5],
    ["€1.234", 1234],
    ["USD1234", 1234],
    ["1\u202f234,5", 1234.5],
    ["1’234.50", 1234.5],
    ["1,234,567", 1_234_567],
    ["12,34,567", 1_234_567],
    ["0,125", 0.125],
    ["545,-", 545],
    [".5", 0.5],
    ["1.2E+3", 1200],
    ["１２３４", 1234],
    ["'700", 700],
    ["700/box", 700],
    ["1.2k", 1200],
    ["-", 0],
    ["$ –", 0],
    ["($200.00)", -200],
    ["−200", -200],
    ["200-", -200],
  ])("%j is %d", async (text, value) => {
    expect(await revenues(text)).toEqual([value, 1250.5, 600]);
  });

  test.each([
    "tbc",
    "700-800",
    "12,34,5",
    "1.2.3",
    "7 00",
    "5%",
    "500¹",
    "½",
    "0x10",
    "Infinity",
    "700/kg",
    ">700",
    "(700",
    true,
  ])("%j is refused", async (cell) =>
    expectProblems(await withRevenues(cell), "error", /^Markets!D2: .*not a number/),
  );

  test("may carry its own unit, but no currency where it is not money", async () => {
    const Lines = withCell(withCell(LINES, 1, 2, "14 days"), 1, 3, "1,100 TEU");
    expect((await read({ Lines })).case?.contract.lines[0]).toMatchObject({
      cycleDays: 14,
      controlledSlots: 1100,
    });
    expectProblems(await read({ Lines: withCell(LINES, 1, 3, "$100") }), "error", "Lines!D2");
  });

  test("in a second currency is an error", async () => {
    expect(await revenues("$700", "HKD 900", "HK$600")).toEqual([700, 900, 600]);
    expectProblems(await withRevenues("$700", "HKD 900", "US$600"), "error", "This is in USD");
    expectProblems(
      await withRevenues("$700", "USD 900", "€600"),
      "error",
      "Markets!D4: This is in EUR",
    );
  });
});

describe("three digits after a mark", () => {
  test("follow the rest of the column", async () => {
    expect(await revenues("1,250", "12,5", "600")).toEqual([1.25, 12.5, 600]);
    expect(await revenues("1.250", "12,5", "600")).toEqual([1250, 12.5, 600]);
    expect(await revenues("1,250", "12.5", "600")).toEqual([1250, 12.5, 600]);
  });

  test("are thousands, with a note, among whole hundreds", async () => {
    expect(await revenues("1,250", "911", "600")).toEqual([1250, 911, 600]);
    expectProblems(await withRevenues("1,250", "911", "600"), "note", "which is read as 1250");
  });

  test.each<Cell[]>([
    ["1,250", 911, 600],
    ["1,250", "3", "5"],
    ["1,250", "2500", "600"],
    ["1,250", "12,5", "12.5"],
    ["$1.250", 911, 600],
  ])("are queried in %j beside %j and %j", async (...cells) => {
    expectProblems(await withRevenues(...cells), "error", /^Markets!D2: .*could mean .*1250/);
  });
});

describe("a cell with no usable number is named", () => {
  test.each<[Cell, string]>([
    [{ kind: "error", text: "#DIV/0!" }, "shows the error #DIV/0!"],
    [{ kind: "date", text: "2026-01-02" }, "holds a date or time (2026-01-02)"],
    [{ kind: "uncalculated", text: "=B2*2" }, 'is a formula ("=B2*2") that was saved without'],
    [null, "is blank"],
    [1e15, "is 1000000000000000. Type a number from"],
    ["1e999", "is Infinity"],
    [NaN, "is NaN"],
  ])("%j", async (cell, cause) => {
    expectProblems(await withRevenues(cell), "error", `Markets!D2: Revenue ${cause}`);
  });
});

test("a negative cost is used, with a warning", async () => {
  const reading = await read({ Markets: withCell(MARKETS, 1, 4, -200) });
  expect(reading.case?.contract.markets[0].cost).toBe(-200);
  expectProblems(reading, "warning", "Markets!E2: Cost is negative");
});

describe("fractional bounds", () => {
  const bounded = (min: number, max: number) =>
    read({ Bounds: withCell(withCell(BOUNDS, 1, 3, min), 1, 4, max) });

  test("round inwards, with a note", async () => {
    const reading = await bounded(1.2, 39.8);
    expect(reading.case?.contract.markets[0]).toMatchObject({ min: 2, max: 39 });
    expectProblems(reading, "note", "rounded up to 2", "rounded down to 39");
  });

  test("are whole within the noise of a formula", async () => {
    const reading = await bounded(110 * 1.1 - 100, 100 * 1.15);
    expect(reading.case?.contract.markets[0]).toMatchObject({ min: 21, max: 115 });
    expect(reading.problems).toEqual([]);
  });
});

describe("a number's format", () => {
  test.each(["General", "0.00E+00", "[Red]0", "_-* #,##0_-", "@", '#,##0,"k"', '0;(0);"nil"'])(
    "%s leaves it a number",
    (format) => expect(numberCell(28, format)).toBe(28),
  );

  test.each([
    ['0 "days"', "days"],
    ["#,##0 USD", "USD"],
    ["[$¥-411]#,##0", "¥"],
    ['_("$"* #,##0_);_("$"* \\(#,##0\\)', "$"],
    ['#,##0, "kUSD"', "USD"],
    ["0.0%", "%"],
  ])("%s labels it %s", (format, label) =>
    expect(numberCell(28, format)).toEqual({ kind: "number", value: 28, label }),
  );

  test.each([
    ["m/d/yyyy", 46_024, "2026-01-02"],
    ["[$-409]d\\-mmm;@", 28, "1900-01-28"],
    ["[h]:mm:ss.00", 0.5, "12:00"],
    ["yyyy", -1, "####"],
  ])("%s makes it a date", (format, value, text) => {
    expect(numberCell(value, format)).toEqual({ kind: "date", text });
  });
});
