/** @jest-environment ./test/stand-in/environment.ts */
import { currentTables } from "../../src/excel/inputs";
import { saveSettings } from "../../src/excel/settings";
import { readSettings } from "../../src/input/read-settings";
import { bookOf, type Book } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { block, sheetNames } from "./reports";

const excel = useExcel();
const ROWS = [
  ["Setting", "Value"],
  ["model", "none"],
  ["Time limit (s)", 5],
];
const NAME = { name: "Settings", formula: "=Data!$A$1:$B$3" };

async function saved() {
  const { settings, problems } = readSettings(await currentTables());
  expect(problems).toEqual([]);
  return settings;
}

test.each<[string, Book]>([
  ["a name", { ...bookOf({ Data: ROWS }), names: [NAME] }],
  ["a sheet's own name", { ...bookOf({ Data: ROWS }), names: [{ ...NAME, scope: "Data" }] }],
  ["whole columns", { ...bookOf({ Data: ROWS }), names: [{ ...NAME, formula: "=Data!$A:$B" }] }],
  [
    "an Excel table",
    {
      ...bookOf({ Data: ROWS }),
      tables: [{ name: "Settings", sheet: "Data", block: block(0, 0, 3, 2) }],
    },
  ],
  [
    "a sheet with a title",
    bookOf({ Settings: [["Our settings"], [], ...ROWS.map((row) => ["", ...row])] }),
  ],
  ["a sheet with no header", bookOf({ Settings: ROWS.slice(1) })],
  ["swapped columns", bookOf({ Settings: ROWS.map((row) => row.toReversed()) })],
])("changes a row and adds others in %s", async (_, book) => {
  excel.open(structuredClone(book));
  await saveSettings([
    { name: "Model", value: "purchase" },
    { name: "TEU-days", value: 19_250 },
    { name: "Allowance change", value: -0.125 },
  ]);
  expect(await saved()).toMatchObject({
    model: "purchase",
    timeLimit: 5,
    teuDays: 19_250,
    allowanceChange: -0.125,
  });
  expect(sheetNames(excel)).toEqual(book.sheets.map(({ name }) => name));
});

test("adds to a table that has only its header", async () => {
  excel.open(bookOf({ Settings: [["Our settings"], ["", ...ROWS[0]]] }));
  await saveSettings([{ name: "Gap", value: 0.01 }]);
  expect(excel.values("Settings")[2]).toEqual(["", "Gap", 0.01]);
  expect(await saved()).toMatchObject({ gap: 0.01 });
});

test("makes the table where there is none, even beside an empty sheet of that name", async () => {
  excel.open(bookOf({ Settings: [] }));
  await saveSettings([{ name: "Partner", value: "=1+1" }]);
  await saveSettings([{ name: "Demand change", value: 1.5 }]);
  expect(await saved()).toMatchObject({ partner: "=1+1", demandChange: 1.5 });
  expect(excel.values("Settings")).toEqual([]);
});

test("a blank restores the default, and adds no row", async () => {
  excel.open(bookOf({ Settings: ROWS }));
  await saveSettings([
    { name: "Model", value: "" },
    { name: "Gap", value: "" },
  ]);
  expect(excel.values("Settings")).toEqual([ROWS[0], ["model", ""], ROWS[2]]);
});

describe("leaves the workbook as it is rather than overwrite", () => {
  async function expectRefusal(message: string) {
    const before = structuredClone(excel.book);
    const changes = [
      { name: "Model", value: "purchase" },
      { name: "Time limit", value: 9 },
      { name: "Gap", value: 0.01 },
    ];
    await expect(saveSettings(changes)).rejects.toThrow(message);
    expect(excel.book).toEqual(before);
  }

  test("what lies below the table", async () => {
    excel.open({ ...bookOf({ Data: [...ROWS, ["", "Our notes"]] }), names: [{ ...NAME }] });
    await expectRefusal("no room for Gap, since Data!B4 is in use");
  });

  test("a formula", async () => {
    excel.open(bookOf({ Settings: ROWS, Other: [[7]] }));
    excel.type("Settings!B3", "=Other!A1");
    await expectRefusal("Time limit comes from a formula in Settings!B3");
  });

  test("several settings in one text", async () => {
    excel.open(bookOf({ Settings: [["Model=none; Engine=glpk"]] }));
    await expectRefusal("Model is part of the text in Settings!A1");
  });

  test("a broken name", async () => {
    excel.book.names.push({ name: "Settings", formula: "=#REF!" });
    await expectRefusal("The name Settings is broken");
  });
});
