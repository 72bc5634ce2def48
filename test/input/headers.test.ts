import type { Cell } from "../../src/input/workbook";
import type { Rows } from "../workbooks";
import {
  BOUNDS,
  expectProblems,
  expectSameAsClean,
  LINES,
  MARKETS,
  read,
  readSheets,
  texts,
  withCell,
  withColumn,
} from "./books";

const headed = (rows: Rows, ...header: Cell[]) => [header, ...rows.slice(1)];

describe("headers", () => {
  test.each([
    ["POL", "POD", "Size", "Freight", "Variable cost"],
    ["POL", "POD", "Size", "Rate per box", "Cost per box"],
    ["POL", "POD", "Size", "Unit rate", "Cost/unit"],
    [" ORIGIN\u00a0", "destination:", "Container_Type", "Revenue (USD/box)", "Cost [$]"],
    ["Port of\nloading", "To", "Equipment", "Revenue in USD per box", "Cost USD"],
    ["Оrigin", "Ｄｅｓｔｉｎａｔｉｏｎ", "Type*", "Rate/box", "Costs"],
  ])("may be %j, %j, %j, %j, %j", (...header) =>
    expectSameAsClean(read({ Markets: headed(MARKETS, ...header) })),
  );

  test("may stand in any order, with gaps, under titles", () => {
    const reversed = LINES.map((row) => [
      null,
      ...row.slice(3).reverse(),
      null,
      ...row.slice(0, 3),
    ]);
    return expectSameAsClean(read({ Lines: [["Service", "Intra-Asia"], [], ...reversed] }));
  });

  test("keep a word that is part of the name", () => {
    const header = ["Line", "Ports", "Cycle (days)", "Slots (TEU)", "Max in TEU", "Max (out)"];
    return expectSameAsClean(read({ Lines: headed(LINES, ...header) }));
  });

  test("that claim one meaning are an error", async () => {
    const reading = await read({ Markets: withColumn(MARKETS, "Freight", 1, 2, 3) });
    expectProblems(reading, "error", 'Markets!F1: "Freight" and "Revenue" in Markets!D1 both mean');
  });

  test("that are missing are all named, with any that comes near", async () => {
    const reading = await read({
      Markets: headed(MARKETS, "Origin", "Destination", "Type", "Revenu"),
    });
    expectProblems(
      reading,
      "error",
      'Markets!D1: Markets has no Revenue column. If "Revenu" is that column',
      "Markets has no Cost column",
    );
  });

  test("in another unit give way to the column itself", async () => {
    const reading = await read({ Markets: withColumn(MARKETS, "Revenue per TEU", 700, 625, 600) });
    expect(reading.case).toEqual((await read()).case);
    expectProblems(reading, "note", 'does not use "Revenue per TEU"');
  });

  test("in two currencies are an error", async () => {
    const Markets = headed(MARKETS, "POL", "POD", "Size", "Revenue (USD)", "Cost (€)");
    expectProblems(await read({ Markets }), "error", "Markets!E1: This is in EUR, but Markets!D1");
  });
});

describe("an ignored column", () => {
  test("that looks like a slip gets a warning", async () => {
    const reading = await read({ Lines: withColumn(LINES, "Purchse price", 300) });
    expectProblems(reading, "warning", /^Lines!G1: .*If it is Purchase price, rename it/);
  });

  test("that belongs in another table gets a warning", async () => {
    const reading = await read({
      Lines: withColumn(LINES, "Partner", "B", "C"),
      Markets: withColumn(MARKETS, "Max", 1, 1, 1),
    });
    expectProblems(reading, "warning", /^Lines!G1: .*from Offers/, /^Markets!F1: .*from Bounds/);
  });
});

describe("sizes side by side", () => {
  const rates = (...header: Cell[]): Rows => [
    ["Origin", "Destination", ...header],
    ["TWKHH", "SGSIN", 700, 200, 1250.5, 300],
    ["JPTYO", "TWKHH", 600, 180, null, null],
  ];

  test.each([
    ["Revenue 20", "Cost 20", "Revenue 40", "Cost 40"],
    ["20' Freight", "20' Cost", "40' Freight", "40' Cost"],
    ["Rate20", "cost_20ft", "Revenue (40') (USD)", "Cost 40 ft USD"],
  ])("may be %j, %j, %j, %j, with a size left blank", (...header) =>
    expectSameAsClean(read({ Markets: rates(...header) })),
  );

  test("may hold the bounds too", () => {
    const Markets = rates("Revenue 20", "Cost 20", "Revenue 40", "Cost 40").map((row, index) => [
      ...row,
      ...[
        ["Min 20", "Max 20", "Max 40"],
        [1, 40, 50],
        [null, 30],
      ][index],
    ]);
    return expectSameAsClean(readSheets({ Lines: LINES, Markets }));
  });

  test("may be the types of ContainerTypes", async () => {
    const reading = await readSheets({
      Lines: LINES,
      ContainerTypes: [
        ["Type", "TEU"],
        ["Flat rack", 2],
      ],
      Markets: [
        ["POL", "POD", "Revenue Flat rack", "Cost flat rack", "Max Flat rack"],
        ["TWKHH", "SGSIN", 900, 100, 5],
      ],
    });
    expect(reading.case?.contract.markets).toMatchObject([{ type: { name: "Flat rack" }, max: 5 }]);
  });

  test("must be complete for each size", async () => {
    const reading = await read({ Markets: rates("Revenue 20", "Cost 20", "Revenue 40") });
    expectProblems(reading, "error", "Markets has no Cost 40 column");
  });

  test("do not share a column", async () => {
    const reading = await read({ Markets: rates("Revenue 20", "Cost", "Revenue 40") });
    expect(texts(reading)[0]).toContain('Markets!D1: "Cost" names no size');
  });
});

describe("rows", () => {
  const among = (row: Cell[]) => read({ Bounds: [...BOUNDS.slice(0, 2), row, ...BOUNDS.slice(2)] });

  test.each<[string, Cell[]]>([
    ["blanks", [" ", "\u00a0", "", null]],
    ["zeros", [0, 0, 0, 0, 0]],
    ["units", [null, null, null, "-", "boxes"]],
    ["a total", ["Grand total", null, null, 1, 120]],
    ["a subtotal", ["TWKHH Total", null, null, 1, 90]],
    ["a total of all", ["Total", "all", "all", 1, 120]],
    ["the header again", [...BOUNDS[0]]],
  ])("of %s are skipped", (_, row) => expectSameAsClean(among(row)));

  test.each([["JPOSA"], ["Checked by", "the sales desk"]])(
    "of words alone are skipped with a note",
    async (...row) => {
      const reading = await among(row);
      expect(reading.case).toEqual((await read()).case);
      expectProblems(reading, "note", `Bounds!A3: "${row.join(" ")}" has no figures`);
    },
  );

  test("with figures but a blank label are an error", async () => {
    const reading = await read({ Bounds: withCell(BOUNDS, 2, 0, null) });
    expectProblems(reading, "error", "Bounds!A3: Origin is blank");
  });

  test("under a second header in another order are an error", async () => {
    const Bounds = [...BOUNDS, ["Origin", "Destination", "Type", "Max", "Min"]];
    expectProblems(
      await read({ Bounds }),
      "error",
      'Bounds!D5: A second header of Bounds has "Max" here',
    );
  });

  test("of a line named Total are data", async () => {
    const reading = await read({ Lines: withCell(LINES, 2, 0, "Total") });
    expect(reading.case?.contract.lines.map(({ name }) => name)).toEqual(["L1", "Total"]);
  });
});
