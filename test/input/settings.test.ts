import { DEFAULT_SETTINGS } from "../../src/contract/settings";
import { readCase } from "../../src/input/read-case";
import { readSettings, settingsFrom } from "../../src/input/read-settings";
import { readScenarios } from "../../src/input/read-scenarios";
import { parseSettingsText, settingRows } from "../../src/input/vocabulary/settings";
import { readTables } from "../../src/input/find/read-tables";
import { type Rows, workbookOf } from "../workbooks";
import { BOUNDS, CLEAN, expectProblems, read, readSheets, withCell, texts } from "./books";

const fromText = (text: string) => settingsFrom(parseSettingsText(text, "--set"));
const PEAK = withCell(BOUNDS, 1, 4, 80);

describe("a setting", () => {
  test.each([
    ["model = M2", { model: "purchase" }],
    ["Engine=GLPK.js", { engine: "glpk" }],
    ["teu_days=19,250, Model=None", { teuDays: 19_250, model: "none" }],
    ["Purchase price=$337.50;", { purchasePrice: 337.5 }],
    ["Allowance change=-20%\nGap=0,5 %", { allowanceChange: -0.2, gap: 0.005 }],
    ["Swap allowance=0; Demand change=0.1", { swapAllowance: 0, demandChange: 0.1 }],
    ["Rate change=150%", { rateChange: 1.5 }],
    ["Time limit (s)=30 s", { timeLimit: 30 }],
    [
      "Study from=-30%; Study to=0; Study step=5%",
      { studyFrom: -0.3, studyTo: 0, studyStep: 0.05 },
    ],
    ["TEU-days=0; Purchase price=0; Time limit=0; Model=", {}],
  ])("may be written %j", (text, expected) => {
    const { settings, problems } = fromText(text);
    expect(problems).toEqual([]);
    expect(settings).toEqual({ ...DEFAULT_SETTINGS, ...expected });
  });

  test.each([
    ["Modle=purchase", '"Modle" is not a setting. Did you mean "Model"?'],
    ["Colour=red", "The settings are Model, TEU-days,"],
    ["purchase", '"purchase" has no "="'],
    ["Model=buy", "Choose exchange, purchase, current or none"],
    ["Demand change=10", "Do you mean 10%?"],
    ["Demand change=-120%", "from -100% to 1000%"],
    ["TEU-days=-7", "TEU-days is -7"],
    ["Time limit=soon", "not a number"],
    ["Purchase price=10%", "not a number"],
    ["Model=none; model=purchase", "Model is set twice"],
  ])("is refused as %j", (text, cause) => expectProblems(fromText(text), "error", cause));

  test("of a bare 1 is 100%, with a warning", () => {
    expect(fromText("Rate change=1").settings.rateChange).toBe(1);
    expectProblems(fromText("Rate change=1"), "warning", "read as 100%");
  });

  test("reads back as it is shown", () => {
    const { settings } = fromText(
      "Model=M2; TEU-days=700; Rate change=107%; Gap=0.01%; Bounds=Peak",
    );
    const entries = settingRows(settings).map((row) => ({ ...row, place: "Settings" }));
    expect(settingsFrom(entries).settings).toEqual(settings);
  });
});

describe("the Settings table", () => {
  const rows = [
    ["Model", "purchase", "what to solve"],
    ["TEU-days", null],
    ["Search"],
    ["Gap", 0.001],
  ];

  test.each<[string, Rows]>([
    ["a header", [["Contract", 2027], ["Setting", "Value"], ...rows]],
    ["none", [["Our settings"], ...rows.map((row) => [null, ...row])]],
    [
      "a header for each section",
      [["Setting", "Value"], rows[0], [], ["Setting", "Value"], rows[3]],
    ],
    [
      "a blank column before the values",
      [
        ["Model", null, "purchase"],
        ["Gap", null, 0.001],
      ],
    ],
    ["cells of text", [["Model=purchase"], ["Gap=0.1%"]]],
  ])("may have %s", async (_, Settings) => {
    const expected = { ...DEFAULT_SETTINGS, model: "purchase", gap: 0.001 };
    expect((await read({ Settings })).case?.settings).toEqual(expected);
  });

  test("gives way to overrides, where 0 restores a default", async () => {
    const Settings = [...rows, ["Time limit", 60]];
    const reading = await read({ Settings }, "Model=none; Time limit=0");
    expect(reading.case?.settings).toMatchObject({ model: "none", gap: 0.001, timeLimit: 10 });
  });

  test("names the cell of each fault", async () => {
    const Settings = [...rows, ["Engin", "glpk"], ["Rate change", 5], ["model", "none"]];
    expectProblems(await read({ Settings }), "error", "Settings!A5", "Settings!B6", "Settings!B7");
  });

  test("may be a sheet whose every value is blank", async () => {
    expect((await read({ Settings: [["Rate change"]] })).case?.settings).toEqual(DEFAULT_SETTINGS);
  });

  test("needs its values inside its range", async () => {
    const names = [{ name: "Settings", formula: "Options!A3:A4" }];
    const reading = await readSheets({ ...CLEAN, Options: rows }, { names });
    expectProblems(reading, "error", 'Options!A4: "Gap" has no "="');
  });

  test("warns of a setting just below its range", async () => {
    const names = [{ name: "Settings", formula: "Options!A1:B2" }];
    const reading = await readSheets({ ...CLEAN, Options: rows }, { names });
    expectProblems(reading, "warning", "Options!A4: Data goes on here");
  });

  test("is read, with each value's cell, whatever is wrong elsewhere", async () => {
    const { settings, entries } = readSettings(await readTables(workbookOf({ Settings: rows })));
    expect(settings.model).toBe("purchase");
    expect(entries.map(({ place }) => place)).toEqual([
      "Settings!B1",
      "Settings!B2",
      "Settings!B4",
    ]);
  });

  test("may name a table to read instead", async () => {
    const Settings = [["Bounds", "bounds_peak"]];
    const reading = await read({ Settings, Bounds_Peak: PEAK });
    expect(reading.case?.contract.markets[0].max).toBe(80);
    expectProblems(
      await read({ Settings }),
      "error",
      'Settings!B1: There is no table named "bounds_peak"',
    );
  });
});

describe("scenarios", () => {
  const scenarios = async (Scenarios: Rows, settings = "") => {
    const Settings = [
      ["Model", "purchase"],
      ["TEU-days", 700],
    ];
    const tables = await readTables(workbookOf({ ...CLEAN, Settings, Peak: PEAK, Scenarios }));
    return readScenarios(tables, parseSettingsText(settings, "--set"));
  };

  test("lay their cells over Settings and the overrides", async () => {
    const readings = await scenarios(
      [
        ["Scenario", "Model", "TEU days", "Demand change (%)", "Bounds", "Notes"],
        ["Base"],
        [],
        ["Total", "none", 0, "10%", "Peak", "all at once"],
      ],
      "Model=current; Time limit=60",
    );
    expect(readings.map(({ name }) => name)).toEqual(["Base", "Total"]);
    expect(readings.map((reading) => reading.case?.settings)).toEqual([
      { ...DEFAULT_SETTINGS, timeLimit: 60, model: "current", teuDays: 700 },
      { ...DEFAULT_SETTINGS, timeLimit: 60, model: "none", demandChange: 0.1, boundsTable: "Peak" },
    ]);
    expect(readings.map((reading) => reading.case?.contract.markets[0].max)).toEqual([40, 80]);
  });

  test("keep each fault to its own row", async () => {
    const [good, ...bad] = await scenarios([
      ["Scenario", "Model", "Bounds", "Demnd change"],
      ["Good", "none"],
      ["Model", "buy"],
      ["Table", null, "Slack"],
      ["Column", null, null, 0.1],
      ["good"],
      [null, "none"],
    ]);
    expect(good.case).toBeDefined();
    expect(
      bad.map((reading) => [reading.case, ...texts(reading).map((text) => text.split(":")[0])]),
    ).toEqual(["B3", "C4", "D5", "A6", "A7"].map((cell) => [undefined, `Scenarios!${cell}`]));
  });

  test("that name the same missing table each point at their own cell", async () => {
    const readings = await scenarios([
      ["Scenario", "Bounds"],
      ["One", "Slack"],
      ["Two", "Slack"],
    ]);
    expect(readings.map(({ problems }) => problems[0].place)).toEqual([
      "Scenarios!B2",
      "Scenarios!B3",
    ]);
  });

  test("with no header give one reading that says so", async () => {
    const readings = await scenarios([["Today", "current"]]);
    expect(readings).toHaveLength(1);
    expectProblems(readings[0], "error", "Scenarios has no header row");
  });

  test("share the base case's contract unless they name another table", async () => {
    const Scenarios = [
      ["Scenario", "Model", "Bounds"],
      ["Same", "none"],
      ["Peak", null, "Peak"],
    ];
    const tables = await readTables(workbookOf({ ...CLEAN, Peak: PEAK, Scenarios }));
    const [same, peak] = readScenarios(tables).map((reading) => reading.case!.contract);
    expect(same).toBe(readCase(tables).case?.contract);
    expect(peak).not.toEqual(same);
  });

  test("are none without the table", async () => {
    expect(readScenarios(await readTables(workbookOf(CLEAN)))).toEqual([]);
  });
});
