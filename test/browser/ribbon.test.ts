import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { addSheet, type Scalar } from "../stand-in/book";
import { bookFromFile } from "../stand-in/xlsx";
import { DIST, type Addin } from "./harness";
import { useAddins } from "./use-addins";

const open = useAddins();
const SUMMARY = "SlotPlan Summary";

const rowOf = (rows: Scalar[][], label: string) => rows.find(([first]) => first === label) ?? [];
const paneRequested = ({ page }: Addin) => page.evaluate(() => window.excel.paneRequested);

/** With time enough for every proof, however slow the machine. */
async function openIntraAsia(): Promise<Addin> {
  const workbook = await bookFromFile("test/fixtures/intra-asia.xlsx");
  addSheet(workbook, "Settings").rows = [[{ value: "Time limit" }, { value: 120 }]];
  return open({ workbook, withoutPane: true });
}

test("Solve writes the result sheets with the pane closed", async () => {
  const addin = await openIntraAsia();
  await addin.press("solveCommand");

  expect(rowOf(await addin.values(SUMMARY), "Profit")[1]).toBe(3_839_648);
  const { sheets, selection } = await addin.book();
  expect(sheets.slice(5).map(({ name }) => name)).toEqual(
    ["Summary", "Exchange", "Allocation", "Markets", "Legs", "Gain"].map(
      (name) => `SlotPlan ${name}`,
    ),
  );
  expect([selection.sheet, await paneRequested(addin)]).toEqual([SUMMARY, false]);
});

test("Refresh solves the six scenarios with the pane closed", async () => {
  const addin = await openIntraAsia();
  await addin.press("refreshCommand");

  const rows = await addin.values("SlotPlan Scenarios");
  const profit = rowOf(rows, "Scenario").indexOf("Profit");
  const expected = {
    Today: 3_823_774,
    "Best exchange": 3_839_648,
    "Same volume": 3_839_081,
    "Partner tightens": 3_811_789,
    "Buy at 300": 4_080_003,
    "Buy at 450": 3_970_398,
  };
  expect(Object.keys(expected).map((name) => rowOf(rows, name)[profit])).toEqual(
    Object.values(expected),
  );
  expect(await paneRequested(addin)).toBe(false);
});

test("results say that they are out of date after reopening, until Refresh", async () => {
  const first = await open({ workbook: "test/fixtures/tiny.xlsx" });
  await first.press("solveCommand");
  const workbook = await first.book();
  expect(workbook.startsAddin).toBeUndefined();
  workbook.sheets[1].rows[1]![3] = { value: 5000 };

  const second = await open({ workbook, withoutPane: true });
  await second.page.waitForFunction(
    (sheet) => String(window.excel.values(sheet)[1][0]).includes("Out of date"),
    SUMMARY,
  );
  await second.press("refreshCommand");
  expect((await second.values(SUMMARY))[1][0]).toMatch(/^Solved/);
  expect((await second.book()).sheets).toHaveLength(workbook.sheets.length);
});

test("the first script is under 100 KB gzipped, and is the page's only one beside Office.js", () => {
  const file = (name: string) => readFileSync(join(DIST, "addin", name));
  expect(gzipSync(file("functions.js")).length).toBeLessThan(100_000);
  const scripts = String(file("taskpane.html")).match(/(?<=<script[^>]* src="?)[^"?> ]+/g);
  expect(scripts).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
  ]);
});
