import { parseSettingsText } from "../../src/input/vocabulary/settings";
import { readTables } from "../../src/input/find/read-tables";
import type { Area } from "../../src/input/workbook";
import { workbookOf } from "../workbooks";
import {
  BOUNDS,
  CLEAN,
  expectProblems,
  expectSameAsClean,
  expectSameWithNotes,
  LINES,
  MARKETS,
  read,
  readSheets,
  sideBySide,
  withCell,
  withColumn,
} from "./books";

const OTHER_LINES = withCell(LINES, 1, 3, 999);
const UNUSED = /^Lines!A1:F3: This block has the header of Lines.*not used/;
const named = (formula: string, rows = LINES) =>
  readSheets(
    { Data: rows, Markets: MARKETS, Bounds: BOUNDS },
    { names: [{ name: "Lines", formula }] },
  );

describe("a table is looked for", () => {
  const sheets = { ...CLEAN, Lines: OTHER_LINES, Data: LINES };

  test("under SlotPlan_<Name> first", async () => {
    const names = [{ name: "Lines", formula: "Lines!A1:F3" }];
    await expectSameWithNotes(
      readSheets(sheets, { names, tables: { slotplan_lines: "Data!A1:F3" } }),
      UNUSED,
    );
  });

  test("as a name, then an Excel table, then a sheet", async () => {
    const names = [{ name: "LINES", formula: "=Data!$A$1:$F$3" }];
    await expectSameWithNotes(
      readSheets(sheets, { names, tables: { Lines: "Lines!A1:F3" } }),
      UNUSED,
    );
    await expectSameWithNotes(readSheets(sheets, { tables: { Lines: "Data!A1:F3" } }), UNUSED);
  });

  test("on a sheet whose name is spaced, but never on a sheet of results", async () => {
    const types = [
      ["Type", "TEU"],
      [20, 1],
      [40, 1.5],
    ];
    const reading = await read({ "container types": types, "SlotPlan Markets": BOUNDS });
    expect(reading.case?.contract.markets[1].type.teu).toBe(1.5);
  });

  test("and each that is missing is named", async () => {
    const reading = await readSheets({ Sheet1: [] });
    expectProblems(reading, "error", 'no table named "Lines"', 'no table named "Markets"');
    expect(reading.found).toEqual([]);
  });
});

describe("a name", () => {
  test.each(["Data!$A:$F", "Data!$1:$3", "data!A1:F500", "Data!A2:F3"])("may be %s", (formula) =>
    expectSameAsClean(named(formula)),
  );

  test.each(["Loops", "Loops[]", "Loops[#All]", "Loops[[#Headers],[#Data]]", "Alias"])(
    "may point at the table %s",
    (formula) => {
      const names = [
        { name: "Lines", formula },
        { name: "Alias", formula: "Loops[#All]" },
      ];
      const sheets = { ...CLEAN, Lines: OTHER_LINES, Data: LINES };
      return expectSameWithNotes(
        readSheets(sheets, { names, tables: { Loops: "Data!A1:F3" } }),
        UNUSED,
      );
    },
  );

  test.each([
    ["#REF!$A$1:$F$3", "is broken"],
    ["Data!#REF!", "is broken"],
    ["Data!$A$1:$F$1,Data!$A$3:$F$3", "covers several areas"],
    ["[1]Data!$A$1:$F$3", "points into another workbook"],
    ["Gone!$A$1:$F$3", "points at a sheet that is not there"],
    ["OFFSET(Data!$A$1,0,0,3,6)", "not a fixed range"],
    ["42", "not a fixed range"],
    ["Lines", "not a fixed range"],
  ])("that is %s is reported by name", async (formula, cause) => {
    expectProblems(await named(formula), "error", new RegExp(`^Lines: The name Lines .*${cause}`));
  });

  test("that is defined twice is an error, unless both agree", async () => {
    const twice = (formula: string) =>
      readSheets(
        { ...CLEAN, Copy: LINES },
        {
          names: [
            { name: "Lines", formula: "Lines!A1:F3" },
            { name: "Lines", scope: "Copy", formula },
          ],
        },
      );
    expectProblems(await twice("Copy!A1:F3"), "error", /more than once.*workbook.*sheet Copy/);
    await expectSameWithNotes(twice("Lines!$A$1:$F$3"), "Copy!A1:F3: This block");
  });

  test("that is broken stops nothing that does not need it", () =>
    expectSameAsClean(readSheets(CLEAN, { names: [{ name: "Scenarios", formula: "#REF!" }] })));
});

describe("around a named range", () => {
  const third = ["L3", "HKHKG > JPTYO", 7, 5, 0, 0];

  test("rows just below get a warning, also past a blank row", async () => {
    const warning = (cell: string) => `Data!${cell}: Data goes on here, below the range of Lines`;
    expectProblems(await named("Data!A1:F3", [...LINES, third]), "warning", warning("A4"));
    expectProblems(await named("Data!A1:F3", [...LINES, [], third]), "warning", warning("A5"));
  });

  test("a column just beside gets a warning", async () => {
    const rows = withColumn(withColumn(LINES, "Remarks"), "Purchase price", 300);
    expectProblems(
      await named("Data!A1:F3", rows),
      "warning",
      'Data!H1: The column "Purchase price"',
    );
  });

  test.each([
    ["a total", [["Total", null, null, 100]]],
    ["a remark", [["As agreed in May"]]],
  ])("%s below gets none", (_, rows) =>
    expectSameAsClean(named("Data!A1:F3", [...LINES, ...rows])),
  );

  test("another table below is named as what it is", () =>
    expectSameWithNotes(
      named("Data!A1:F3", [...LINES, [], ...MARKETS]),
      "Data!A5:E8: This block has the header of Markets",
    ));

  test("a figure nearby is no part of the snapshot", async () => {
    const names = [{ name: "Lines", formula: "Data!A1:F3" }];
    const snapshot = (profit: number) =>
      readTables(workbookOf({ Data: sideBySide(LINES, [["Profit", profit]]) }, { names }));
    expect(await snapshot(1)).toEqual(await snapshot(2));
  });
});

describe("a plain sheet", () => {
  test("may hold the bounds beside or below the rates", async () => {
    await expectSameAsClean(readSheets({ Lines: LINES, Markets: sideBySide(MARKETS, BOUNDS) }));
    const stacked = [...MARKETS, [], ["Volumes per week"], ...BOUNDS];
    await expectSameAsClean(readSheets({ Lines: LINES, Markets: stacked }));
  });

  test("with two tables of one kind side by side is not guessed at", async () => {
    const reading = await read({ Markets: sideBySide(MARKETS, MARKETS) });
    expectProblems(reading, "error", "Markets!G1: A second table with the columns of Markets");
  });
});

test("manual calculation gets a warning", async () => {
  expectProblems(await readSheets(CLEAN, { manualCalculation: true }), "warning", "set to manual");
});

test("what was found is listed with its place and what a formula would type", async () => {
  const { found } = await readSheets(
    { "My data": LINES, Rates: MARKETS, Bounds: BOUNDS },
    {
      names: [{ name: "Lines", scope: "My data", formula: "'My data'!A1:F3" }],
      tables: { Markets: "Rates!A1:E4" },
    },
  );
  expect(found).toMatchObject([
    { table: "Lines", place: "'My data'!A1:F3", reference: "'My data'!Lines", rows: 2 },
    { table: "Markets", place: "Rates!A1:E4", reference: "Markets[#All]", rows: 3 },
    { table: "Bounds", place: "Bounds!A1:E4", reference: "Bounds!$A$1:$E$4", rows: 3 },
  ]);
});

test("all tables come in two reads, of no more than the cells in use", async () => {
  const names = [{ name: "Lines", formula: "Lines!A:Z" }];
  const workbook = workbookOf({ ...CLEAN, Peak: BOUNDS, Unrelated: LINES }, { names });
  const reads: (readonly Area[])[] = [];
  const read = (areas: readonly Area[]) => (reads.push(areas), workbook.read(areas));
  await readTables({ ...workbook, read }, parseSettingsText("Bounds=Peak", "--set"));
  const sizes = reads.map((areas) => areas.map((a) => `${a.sheet} ${a.rowCount}x${a.columnCount}`));
  expect(sizes).toEqual([
    ["Lines 3x6", "Markets 4x5", "Bounds 4x5", "Peak 4x5", "Unrelated 3x6"],
    ["Peak 4x5"],
  ]);
});
