/** @jest-environment ./test/stand-in/environment.ts */
import { readdirSync } from "node:fs";
import { openWorkbook } from "../../src/xlsx/read";
import { currentTables, forgetReadsInProgress, sameInputs } from "../../src/excel/inputs";
import { openWorkbook } from "../../src/excel/workbook";
import { readCase } from "../../src/input/read-case";
import { readTables } from "../../src/input/find/read-tables";
import { bookOf } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { bookFromFile } from "../stand-in/xlsx";
import { fixtureBytes } from "../workbooks";
import { block } from "./reports";

const excel = useExcel();

const FILES = ["typed", "bad"].flatMap((folder) =>
  readdirSync(`test/fixtures/${folder}`).map((file) => `${folder}/${file}`),
);

test.each([...FILES, "alliance.xlsx"])(
  "%s reads in Excel as it does from the file",
  async (file) => {
    excel.open(await bookFromFile(`test/fixtures/${file}`));
    const fromFile = readCase(await readTables(openWorkbook(fixtureBytes(file))));
    expect(readCase(await currentTables())).toEqual(fromFile);
  },
);

test("the catalogue has names of both scopes, broken ones too, and tables without totals", async () => {
  excel.open({
    ...bookOf({ Data: [[], ["", "Line"], ["", "A1"], ["", "Total"]], Empty: [] }),
    names: [
      { name: "Broken", formula: "=#REF!" },
      { name: "Local", formula: "=Data!$B:$B", scope: "Data" },
    ],
    tables: [{ name: "Lines", sheet: "Data", block: block(1, 1, 3), hasTotals: true }],
    manualCalculation: true,
  });
  expect(await openWorkbook().catalogue()).toMatchObject({
    sheets: [{ name: "Data", used: { sheet: "Data", ...block(1, 1, 3) } }, { name: "Empty" }],
    names: excel.book.names,
    tables: [{ name: "Lines", area: { sheet: "Data", ...block(1, 1, 2) } }],
    manualCalculation: true,
  });
});

test("errors and dates are told from text and numbers", async () => {
  ["#N/A", "'#N/A", "1/2", 46_024, "10%"].forEach((value, row) =>
    excel.type(`Sheet1!A${row + 1}`, value),
  );
  const [rows] = await openWorkbook().read([{ sheet: "Sheet1", ...block(0, 0, 5) }]);
  expect(rows.flat()).toEqual([
    { kind: "error", text: "#N/A" },
    "#N/A",
    { kind: "date", text: "2026-01-02" },
    46_024,
    { kind: "number", value: 0.1, label: "%" },
  ]);
});

test("100,000 rows are read in chunks, none of them refused", async () => {
  const rows = Array.from({ length: 100_000 }, (_, row) => ["TWKHH", `P${row}`, 20, 1234.5, row]);
  excel.open(bookOf({ Markets: rows }));
  const [read] = await openWorkbook().read([{ sheet: "Markets", ...block(0, 0, rows.length, 5) }]);
  expect(JSON.stringify(read) === JSON.stringify(rows)).toBe(true);
  const sizes = excel.requests.roundTrips.map(({ responseBytes }) => responseBytes);
  expect(sizes).toHaveLength(9);
  expect(Math.max(...sizes)).toBeLessThan(2_500_000);
});

test("few cells of long text are read in smaller chunks once Excel refuses", async () => {
  const rows = Array.from({ length: 400 }, (_, row) => [`${row}`.padEnd(20_000, "x")]);
  excel.open(bookOf({ Lines: rows }));
  const areas = [block(0, 0, 399), block(399, 0)].map((part) => ({ sheet: "Lines", ...part }));
  expect(await openWorkbook().read(areas)).toEqual([rows.slice(0, 399), rows.slice(399)]);
});

describe("the current tables", () => {
  beforeEach(async () => excel.open(await bookFromFile("test/fixtures/tiny.xlsx")));

  test("are read once for callers who ask together, and anew for a later one", async () => {
    const [one, other] = await Promise.all([currentTables(), currentTables()]);
    expect(one).toBe(other);
    excel.type("Markets!D2", 1234);
    expect(sameInputs(one, await currentTables())).toBe(false);
  });

  test("are not taken from a read that began before an edit", async () => {
    const before = currentTables();
    forgetReadsInProgress();
    expect(await currentTables()).not.toBe(await before);
  });

  test("are the same inputs after a remark is typed beside one", async () => {
    const before = await currentTables();
    excel.type("Markets!G2", "Ask sales");
    expect(sameInputs(before, await currentTables())).toBe(true);
  });
});
