/** @jest-environment ./test/stand-in/environment.ts */
import { currentTables } from "../../src/excel/inputs";
import { existingResults, writeResults } from "../../src/excel/results";
import type { Sheet } from "../../src/report/sheet";
import { bookOf, formatAt } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { block, chartReport, report, sheetNames, sheetOf, STATUS } from "./reports";

const excel = useExcel();
const LEGS = "SlotPlan Legs";

async function write(...sheets: Sheet[]) {
  return writeResults(sheets, await currentTables());
}

test("writes a report", async () => {
  expect(await write(report(LEGS, [["A1", 12.5, true]]))).toEqual([LEGS]);
  expect(excel.values(LEGS)).toEqual([
    [LEGS, "", ""],
    [STATUS, "", ""],
    ["A1", 12.5, true],
  ]);
  expect(await existingResults()).toEqual([{ name: LEGS, sheet: LEGS, current: true }]);
});

test("labels stay text, whatever they look like", async () => {
  const labels = [
    "=1+1",
    "+A1",
    "-x",
    "1E5",
    "00123",
    "1/2",
    "<b>",
    "'quoted",
    "TRUE",
    "#N/A",
    "10%",
  ];
  await write(report(LEGS, [labels]));
  expect(sheetOf(excel, LEGS).rows[2]).toEqual(labels.map((value) => ({ value })));
});

test("draws formats, shading, filter, frozen rows and page layout", async () => {
  const style = { bold: true, fill: "#DDEEFF", numberFormat: "0%", underline: "#000000" };
  const body = block(2, 0, 2, 2);
  await write(
    report(
      LEGS,
      [
        ["Leg", "Use"],
        [1, 0.5],
      ],
      {
        styles: [{ block: body, style }],
        shading: [{ block: block(3, 1), colour: "#FF0000" }],
        filter: body,
        frozenRows: 3,
        fit: "page",
      },
    ),
  );
  const sheet = sheetOf(excel, LEGS);
  const formats = ["Font.Bold", "Fill.Color", "NumberFormat", "EdgeBottom.Color"];
  expect(formats.map((format) => formatAt(sheet, 3, 1, format))).toEqual(Object.values(style));
  expect(formatAt(sheet, 0, 0, "ColumnWidth")).toBe(108.75);
  expect(sheet).toMatchObject({
    filter: body,
    frozenRows: 3,
    pageLayout: {
      Orientation: "Landscape",
      Zoom: { horizontalFitToPages: 1, verticalFitToPages: 1 },
    },
  });
  expect(sheet.conditionalFormats[0]).toMatchObject({
    block: block(3, 1),
    properties: { Type: "ColorScale" },
  });
});

test("a shorter result reuses the sheet, and leaves nothing of the longer one", async () => {
  const body = block(2, 0, 3, 2);
  const styles = [{ block: body, style: { fill: "#DDEEFF", merge: true, rowHeight: 40 } }];
  const shading = [{ block: body, colour: "#FF0000" }];
  await write(
    report(
      LEGS,
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
      { styles, shading, filter: body, frozenRows: 3 },
    ),
  );
  const sheet = sheetOf(excel, LEGS);

  await write(report(LEGS, [[9]]));

  expect(sheetOf(excel, LEGS)).toBe(sheet);
  expect(excel.values(LEGS)).toEqual([[LEGS], [STATUS], [9]]);
  for (const format of ["Fill.Color", "RowHeight"]) {
    expect(formatAt(sheet, 4, 1, format)).toBeUndefined();
  }
  expect([sheet.filter, sheet.frozenRows, sheet.merges]).toEqual([undefined, undefined, []]);
  expect(sheet.conditionalFormats.map(({ properties }) => properties.Type)).toEqual(["Custom"]);
});

test("a refresh replaces its own chart, and leaves the user's", async () => {
  await write(chartReport(LEGS));
  const own = { id: "{7}", properties: { Name: "My chart" }, series: [] };
  sheetOf(excel, LEGS).charts.push(own);

  await write(chartReport(LEGS));

  expect(sheetOf(excel, LEGS).charts).toMatchObject([
    own,
    {
      properties: {
        "Title.Text": "Profit by volume",
        "Axes.CategoryAxis.Title.Text": "TEU-days",
        Position: [`'${LEGS}'!A6`, `'${LEGS}'!D14`],
      },
      series: [
        { Name: "Profit", X: `'${LEGS}'!A3:A4`, Y: `'${LEGS}'!B3:B4`, ChartType: "XYScatterLines" },
        { Name: "Today", X: `'${LEGS}'!A3`, Y: `'${LEGS}'!B3`, ChartType: "XYScatter" },
      ],
    },
  ]);
});

describe("a sheet that SlotPlan did not make", () => {
  test("is left alone though it has a result's name", async () => {
    excel.open(bookOf({ "slotplan legs": [["My notes"], [STATUS]] }));
    const before = structuredClone(excel.book.sheets[0]);

    await write(report(LEGS, [[1]]));
    expect(await write(report(LEGS, [[2]]))).toEqual([`${LEGS} 2`]);

    expect(excel.book.sheets[0]).toEqual(before);
    expect(sheetNames(excel)).toEqual(["slotplan legs", `${LEGS} 2`]);
    expect(await existingResults()).toEqual([{ name: LEGS, sheet: `${LEGS} 2`, current: true }]);
  });

  test("leaves room for the number in a name of the greatest length", async () => {
    const longest = "SlotPlan Proposal Oceanic Lines";
    excel.open(bookOf({ [longest]: [["mine"]] }));
    expect(await write(report(longest, []))).toEqual(["SlotPlan Proposal Oceanic Lin 2"]);
  });

  test("includes a result that the user has renamed or copied, to keep it", async () => {
    await write(report(LEGS, [[1]]));
    const kept = sheetOf(excel, LEGS);
    excel.book.sheets.push({ ...structuredClone(kept), id: "{9}", name: `${LEGS} (2)` });
    kept.name = "First round";

    await write(report(LEGS, [[2]]));

    const figures = ["First round", `${LEGS} (2)`, LEGS].map((name) => excel.values(name)[2][0]);
    expect(figures).toEqual([1, 1, 2]);
  });
});

test("a result of more than 5 MB is written in chunks", async () => {
  const rows = Array.from({ length: 12_000 }, (_, row) => [row, "港".repeat(200)]);
  await write(report(LEGS, rows));
  expect(excel.values(LEGS).slice(2)).toEqual(rows);
  const sizes = excel.requests.roundTrips.map(({ requestBytes }) => requestBytes);
  expect(sizes.reduce((total, size) => total + size)).toBeGreaterThan(5_000_000);
});

test("two clicks in a row do not interleave their writes", async () => {
  const tables = await currentTables();
  const long = Array.from({ length: 4_000 }, () => ["first".repeat(200)]);
  await Promise.all([
    writeResults([report(LEGS, long)], tables),
    writeResults([report(LEGS, [["second"]])], tables),
  ]);
  expect(sheetNames(excel)).toEqual(["Sheet1", LEGS]);
  expect(excel.values(LEGS)).toEqual([[LEGS], [STATUS], ["second"]]);
});
