import { readCase } from "../../src/input/read-case";
import { readLoops } from "../../src/input/read-loops";
import { readTables } from "../../src/input/find/read-tables";
import {
  settingsFromArgument,
  type TableArguments,
  tablesFromArguments,
  withArguments,
} from "../../src/input/find/tables";
import { type Rows, workbookOf } from "../workbooks";
import {
  BOUNDS,
  CLEAN,
  expectProblems,
  expectSameAsClean,
  LINES,
  MARKETS,
  withCell,
  withColumn,
} from "./books";

const readArguments = async (changes: TableArguments = {}) =>
  readCase(tablesFromArguments({ lines: LINES, markets: MARKETS, bounds: BOUNDS, ...changes }));

/** As Excel may pass a range with room to spare: 0 for every blank. */
const padded = (rows: Rows): Rows =>
  [[], ...rows, [], []].map((row) => Array.from({ length: 9 }, (_, column) => row[column] ?? 0));

describe("a formula's ranges", () => {
  test("may have 0 for every blank", () =>
    expectSameAsClean(
      readArguments({
        lines: padded(withColumn(withColumn(LINES, "Leg days"), "Purchase price")),
        markets: padded([["Rates for 2027"], ...MARKETS]),
        bounds: padded([...BOUNDS, ["Total", null, null, 1, 120]]),
        settings: padded([["Setting", "Value"], ["Model"], ["TEU-days"], ["Bounds"], ["A remark"]]),
        containerTypes: padded([]),
        offers: padded([["Partner", "Line"]]),
      }),
    ));

  test("may have 0 for a size that is left blank", () => {
    const markets = padded([
      ["Origin", "Destination", "Revenue 20", "Cost 20", "Revenue 40", "Cost 40"],
      ["TWKHH", "SGSIN", 700, 200, 1250.5, 300],
      ["JPTYO", "TWKHH", 600, 180],
    ]);
    return expectSameAsClean(readArguments({ markets }));
  });

  test("may be one range for both rates and bounds", async () => {
    const both = MARKETS.map((row, index) => [...row, ...BOUNDS[index].slice(3)]);
    await expectSameAsClean(readArguments({ markets: both, bounds: both }));
    await expectSameAsClean(readArguments({ markets: both, bounds: undefined }));
  });

  test("name a fault by argument, row and column", async () => {
    const reading = await readArguments({ markets: withCell(MARKETS, 2, 0, 0) });
    expectProblems(reading, "error", "markets argument, row 3, column 1: Origin is blank");
    expect(reading.problems[0].area).toBeUndefined();
  });

  test("say how to pass an Excel table's header", async () => {
    expectProblems(await readArguments({ lines: LINES.slice(1) }), "error", "write Lines[#All]");
  });

  test("say which is missing", async () => {
    expectProblems(
      await readArguments({ markets: undefined }),
      "error",
      /^markets argument: It is missing/,
    );
  });

  test("may replace some of the workbook's tables", async () => {
    const tables = await readTables(workbookOf(CLEAN));
    const reading = readCase(withArguments(tables, { bounds: withCell(BOUNDS, 1, 4, 80) }));
    expect(reading.case?.contract.markets[0].max).toBe(80);
  });
});

describe("a formula's settings", () => {
  test("may be text", async () => {
    const reading = await readArguments({ settings: [["Model=purchase; TEU-days=19250"]] });
    expect(reading.case?.settings).toMatchObject({ model: "purchase", teuDays: 19_250 });
    expectProblems(
      await readArguments({ settings: [["purchase"]] }),
      "error",
      /^settings argument: /,
    );
  });

  test("cannot name another table when ranges are given", async () => {
    const reading = await readArguments({ settings: [["Bounds=Peak"]] });
    expectProblems(reading, "error", "Pass Peak as its bounds argument");
  });

  test("warn where a 0 may be a blank that means something else", async () => {
    const settings = [
      ["Swap allowance", 0],
      ["Gap", 0],
    ];
    expectProblems(await readArguments({ settings }), "warning", "Swap allowance is read as 0");
  });

  test("alone lie on top of the workbook's, faults and all", async () => {
    const tables = await readTables(workbookOf({ ...CLEAN, Settings: [["Engine", "glpk"]] }));
    const over = (cells: Rows) => readCase(tables, settingsFromArgument(cells));
    expect(over([["Model", "none"]]).case?.settings).toMatchObject({
      model: "none",
      engine: "glpk",
    });
    const twice = [
      ["Model", "none"],
      ["Model", "purchase"],
    ];
    expectProblems(over(twice), "error", "Model is set twice");
  });
});

describe("loops alone", () => {
  const lines = LINES.map((row) => row.slice(0, 2));

  test("may be one rotation as text", () => {
    expect(readLoops(tablesFromArguments({ lines: [["1-2-3-4-2"]] }))).toEqual({
      loops: [{ name: "Line", rotation: ["1", "2", "3", "4", "2"] }],
      problems: [],
    });
  });

  test("need no slots or rates, and give each pair of ports once", () => {
    const markets = withCell(MARKETS, 2, 0, "tw khh").map((row) => row.slice(0, 2));
    const { loops, pairs } = readLoops(tablesFromArguments({ lines, markets }));
    expect(loops?.map(({ name }) => name)).toEqual(["L1", "L2"]);
    expect(pairs).toEqual([
      { origin: "TWKHH", destination: "SGSIN" },
      { origin: "JPTYO", destination: "TWKHH" },
    ]);
  });

  test("may be narrowed to one line", () => {
    const tables = tablesFromArguments({ lines });
    expect(readLoops(tables, "l2").loops).toEqual([{ name: "L2", rotation: ["TWKHH", "JPTYO"] }]);
    expectProblems(readLoops(tables, "L9"), "error", 'There is no line "L9". Choose L1 or L2');
  });
});
