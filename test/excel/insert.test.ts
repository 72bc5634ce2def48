/** @jest-environment ./test/stand-in/environment.ts */
import { currentTables } from "../../src/excel/inputs";
import { insertSheets } from "../../src/excel/insert";
import { readCase } from "../../src/input/read-case";
import { STARTERS } from "../../src/samples";
import { bookOf, type Book } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { workbookCase, workbookFromSheets } from "../workbooks";
import { block, sheetNames, sheetOf } from "./reports";

const excel = useExcel(() => CustomFunctions.associate("SOLVE", () => [["Status"]]));

test.each(["intra-asia", "alliance", "hubs"] as const)(
  "the sample %s reads back as it was given",
  async (name) => {
    const sheets = STARTERS[name].sheets();
    await insertSheets(sheets);
    expect(readCase(await currentTables()).case).toEqual(
      await workbookCase(workbookFromSheets(sheets)),
    );
    expect(excel.book.selection.sheet).toBe(sheets[0].name);
  },
);

test("the template brings its names, lists and help", async () => {
  await insertSheets(STARTERS.template.sheets());
  expect(excel.book.names.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Lines", "Markets"]),
  );
  const rules = sheetOf(excel, "Settings").validations.map(({ properties }) => properties.Rule);
  expect(rules).toContainEqual({
    list: { inCellDropDown: true, source: "exchange,purchase,current,none" },
  });
  expect(sheetOf(excel, "Lines").validations[0].properties).toHaveProperty("Prompt.message");
});

test.each<[string, Partial<Book>]>([
  ["MARKETS", bookOf({ MARKETS: [["mine"]] })],
  ["Lines", { names: [{ name: "Lines", formula: "=Sheet1!$A$1" }] }],
  ["Bounds", { names: [{ name: "Bounds", formula: "=Sheet1!$A$1", scope: "Sheet1" }] }],
  ["SlotPlan_Lines", { names: [{ name: "SlotPlan_Lines", formula: "=Sheet1!$A$1" }] }],
  ["Offers", { tables: [{ name: "Offers", sheet: "Sheet1", block: block(0, 0, 2) }] }],
])("nothing is inserted beside the user's own %s", async (name, parts) => {
  excel.open({ ...bookOf(), ...parts });
  const before = structuredClone(excel.book);
  await expect(insertSheets(STARTERS["intra-asia"].sheets())).rejects.toThrow(`called ${name},`);
  expect(excel.book).toEqual(before);
});

test("of two clicks, the second finds the first's sample and leaves it whole", async () => {
  const sheets = STARTERS["intra-asia"].sheets();
  const clicks = await Promise.allSettled([insertSheets(sheets), insertSheets(sheets)]);
  expect(clicks.map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
  expect(readCase(await currentTables()).case).toBeDefined();
});

test.each(["WorksheetCollection.Add", "Range.Values", "NamedItemCollection.Add"])(
  "a failure at the second %s is taken back, so that it can be tried again",
  async (member) => {
    excel.requests.failOnce({ member, after: 1 });
    await expect(insertSheets(STARTERS["intra-asia"].sheets())).rejects.toThrow("Try again");
    expect([sheetNames(excel), excel.book.names]).toEqual([["Sheet1"], []]);
    await insertSheets(STARTERS["intra-asia"].sheets());
    expect(readCase(await currentTables()).case).toBeDefined();
  },
);
