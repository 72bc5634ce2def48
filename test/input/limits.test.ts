import { LIMITS } from "../../src/input/limits";
import { readCase } from "../../src/input/read-case";
import { readTables } from "../../src/input/find/read-tables";
import { workbookOf } from "../workbooks";
import { CLEAN, expectProblems, LINES, MARKETS, read, readSheets, texts, withCell } from "./books";

const times = <T>(length: number, item: (index: number) => T) =>
  Array.from({ length }, (_, index) => item(index));
const rotation = (calls: number, first = 0) => times(calls, (n) => `P${first + n}`).join(" > ");
const HEADER = [...MARKETS[0], "Max"];

test("100 lines of 200 calls with 20,000 market rows are read", async () => {
  const reading = await readSheets({
    Lines: [LINES[0], ...times(100, (n) => [`L${n}`, rotation(200, 5 * n), 70, 100, 10, 10])],
    Markets: [
      HEADER,
      ...times(20_000, (n) => [
        `P${n % 500}`,
        `P${(n % 500) + 1 + Math.floor(n / 1000)}`,
        n % 1000 < 500 ? 20 : 40,
        "$1,250.00",
        200,
        9,
      ]),
    ],
  });
  expect([...texts(reading), ...texts(reading, "warning")]).toEqual([]);
  expect(reading.case?.contract.markets).toHaveLength(20_000);
});

test("a contract with too many rides to plan is refused", async () => {
  const reading = await readSheets({
    Lines: [LINES[0], ...times(1000, (n) => [`L${n}`, rotation(50), 70, 100, 10, 10])],
    Markets: [
      HEADER,
      ...times(50 * 49, (n) => [
        `P${n % 50}`,
        `P${(n + 1 + Math.floor(n / 50)) % 50}`,
        20,
        9,
        1,
        9,
      ]),
    ],
  });
  expectProblems(reading, "error", /^Lines!A1:F1001: This contract is too large to plan/);
});

test("thousands of faults of one kind are summed up, and hide no other", async () => {
  const rows = times(5000, (n) => [`Q${n}`, "TWKHH", 20, "n/a", n === 4999 ? null : 1, 9]);
  const reading = await readSheets({ Lines: LINES, Markets: [HEADER, ...rows] });
  const errors = texts(reading);
  expect(errors.slice(9)).toEqual([
    expect.stringContaining('Markets!D11: Revenue is "n/a"'),
    "Markets!D12: There are 5,000 cells that are not numbers under Revenue in all, with 4,990 more from here to Markets!D5001.",
    expect.stringContaining("Markets!E5001: Cost is blank"),
  ]);
  expect(texts(reading, "warning")).toHaveLength(7);
});

test("too many lines or calls are refused", async () => {
  const lines = times(LIMITS.lines + 1, (n) => [`L${n}`, "A > B", 7, 1]);
  expectProblems(await read({ Lines: [LINES[0], ...lines] }), "error", "more than 1,000 rows");
  const Lines = withCell(LINES, 1, 1, rotation(LIMITS.callsPerRotation + 1));
  expectProblems(await read({ Lines }), "error", "Lines!B2: Rotation has 501 calls");
});

test("a sheet that a stray cell makes vast is refused without being read", async () => {
  const workbook = workbookOf(CLEAN);
  const catalogue = await workbook.catalogue();
  const used = { sheet: "Markets", row: 0, column: 0, rowCount: 1_048_576, columnCount: 16_384 };
  const sheets = catalogue.sheets.map((sheet) =>
    sheet.name === "Markets" ? { ...sheet, used } : sheet,
  );
  const read = jest.fn(workbook.read);
  const tables = await readTables({ catalogue: async () => ({ ...catalogue, sheets }), read });
  expectProblems(readCase(tables), "error", /^Markets!A1:XFD1048576: .*stray cells/);
  expect(Math.max(...read.mock.calls.flat(2).map(({ rowCount }) => rowCount))).toBeLessThan(100);
});
