import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { openWorkbook } from "../../src/xlsx/read";
import { writeXlsx } from "../../src/xlsx/write";
import type { Sheet } from "../../src/report/sheet";
import { sheetsOf } from "../cli/slotplan";

const block = (row: number, column: number, rowCount = 1, columnCount = 1) => ({
  row,
  column,
  rowCount,
  columnCount,
});

const axis = { title: "Profit <a week>", numberFormat: "#,##0", min: 0, max: 10, step: 2 };

const EVERYTHING: Sheet = {
  name: "R&D's plan",
  rows: [["x", "y"], [1, 5], [2, ""], [3, 7], [{ formula: "=SLOTPLAN.SOLVE()" }]],
  columnWidths: [12, 12],
  styles: [
    { block: block(0, 0, 4, 2), style: { underline: "#BFBFBF", numberFormat: "0.0%" } },
    { block: block(5, 0, 2, 3), style: { merge: true, wrap: true, rowHeight: 30 } },
  ],
  frozenRows: 1,
  filter: block(0, 0, 4, 2),
  shading: [{ block: block(1, 1, 3), colour: "#F4B183" }],
  validations: [{ block: block(1, 0), choices: ["a", "b"], help: { title: "T", text: "Pick" } }],
  names: [
    { name: "Lines", block: block(0, 0, 4, 2) },
    { name: "Markets", block: block(0, 0, 4, 2), table: "MarketsTable" },
  ],
  barCharts: [
    {
      title: "Gain",
      labels: block(0, 0, 1, 2),
      values: block(1, 0, 1, 2),
      colours: ["#0F6CBD", "#D55E00"],
      numberFormat: "#,##0",
      position: block(11, 3, 10, 6),
    },
  ],
  fit: "width",
  charts: [
    {
      title: "Profit",
      x: axis,
      y: axis,
      series: [
        { name: "Best", x: block(1, 0, 3), y: block(1, 1, 3), colour: "#0F6CBD", look: "curve" },
      ],
      position: block(0, 3, 10, 6),
    },
  ],
};

const PARTS = Object.fromEntries(
  Object.entries(unzipSync(writeXlsx([EVERYTHING]))).map(([path, bytes]) => [
    path,
    strFromU8(bytes),
  ]),
);

/** The names of the children of the first element called `parent`. Throws on malformed XML. */
function children(xml: string, parent: string) {
  const parser = new SaxesParser({ xmlns: true });
  const open: string[][] = [[]];
  let found: string[] | undefined;
  parser.on("opentag", ({ local }) => {
    open.at(-1).push(local);
    open.push([]);
    if (local === parent) found ??= open.at(-1);
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return found?.join(" ");
}

test("labels come back as the very text that was written", async () => {
  const labels = [
    "=1+1",
    "+A1",
    "1E5",
    "00123",
    "1/2",
    "<b>&amp;",
    ' "a" ',
    "a\nb",
    "高雄😀",
    "\x07",
    "_x0041_",
  ];
  const rows = [labels, [0.1, -1e-7, 1e21, true]];
  const sheets = await sheetsOf(writeXlsx([{ name: "Text", rows, columnWidths: [], styles: [] }]));
  expect(sheets.Text[0]).toEqual(labels);
  expect(sheets.Text[1].slice(0, 4)).toEqual(rows[1]);
});

test("names point at their cells, and a formula is left out", async () => {
  const { names } = await openWorkbook(writeXlsx([EVERYTHING])).catalogue();
  expect(names).toContainEqual(
    expect.objectContaining({ name: "Lines", formula: "'R&D''s plan'!$A$1:$B$4" }),
  );
  expect(Object.values(PARTS).join()).not.toContain("SLOTPLAN");
});

test("a table's name follows it, and its sheet finds both it and the drawing", async () => {
  const { names, tables } = await openWorkbook(writeXlsx([EVERYTHING])).catalogue();
  expect(names).toContainEqual(
    expect.objectContaining({ name: "Markets", formula: "MarketsTable[#All]" }),
  );
  expect(tables).toMatchObject([{ name: "MarketsTable", area: block(0, 0, 4, 2) }]);
  expect(PARTS["xl/tables/table1.xml"]).toMatch(/name="x".*name="y"/);
  expect(PARTS["xl/worksheets/sheet1.xml"]).toMatch(/drawing r:id="rId2".*tablePart r:id="rId1"/);
  expect(PARTS["xl/worksheets/_rels/sheet1.xml.rels"]).toMatch(/rId1.*table1.*rId2.*drawing1/);
});

test.each([
  [
    "xl/worksheets/sheet1.xml",
    "worksheet",
    "sheetPr dimension sheetViews sheetFormatPr cols sheetData autoFilter mergeCells conditionalFormatting dataValidations pageMargins pageSetup drawing tableParts",
  ],
  ["xl/workbook.xml", "workbook", "bookViews sheets definedNames"],
  ["xl/styles.xml", "styleSheet", "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles"],
  ["xl/charts/chart1-1.xml", "chart", "title autoTitleDeleted plotArea plotVisOnly dispBlanksAs"],
  ["xl/charts/chart1-1.xml", "ser", "idx order tx spPr marker xVal yVal smooth"],
  ["xl/charts/chart1-1.xml", "scaling", "orientation max min"],
  [
    "xl/charts/chart1-1.xml",
    "valAx",
    "axId scaling delete axPos title numFmt majorTickMark minorTickMark tickLblPos spPr crossAx crosses crossBetween majorUnit",
  ],
  ["xl/charts/chart1-2.xml", "plotArea", "layout barChart catAx valAx"],
  ["xl/charts/chart1-2.xml", "barChart", "barDir grouping varyColors ser gapWidth axId axId"],
  ["xl/charts/chart1-2.xml", "ser", "idx order invertIfNegative dPt dPt dLbls cat val"],
  ["xl/drawings/drawing1.xml", "twoCellAnchor", "from to graphicFrame clientData"],
])("%s keeps the schema's order in %s", (path, parent, order) => {
  expect(children(PARTS[path], parent)).toBe(order);
});

test("a hole stays out of the chart's cached values", () => {
  const [yValues] = /<c:yVal>.*<\/c:yVal>/.exec(PARTS["xl/charts/chart1-1.xml"]);
  expect([...yValues.matchAll(/idx="(\d)"><c:v>(\d)/g)].map((match) => match.slice(1))).toEqual([
    ["0", "5"],
    ["2", "7"],
  ]);
});

test("an underline is drawn under its block's last row alone, and merges go row by row", () => {
  const sheet = PARTS["xl/worksheets/sheet1.xml"];
  const formatOf = (cell: string) => new RegExp(`r="${cell}" s="(\\d+)"`).exec(sheet)[1];
  expect(formatOf("A2")).toBe(formatOf("A3"));
  expect(formatOf("A4")).not.toBe(formatOf("A3"));
  expect(sheet).toContain('<mergeCell ref="A6:C6"/><mergeCell ref="A7:C7"/>');
});
