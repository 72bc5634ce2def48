import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_SETTINGS } from "../../src/contract/settings";
import { COLUMNS } from "../../src/input/vocabulary/columns";
import { headerReader } from "../../src/input/vocabulary/header-words";
import { readNumber } from "../../src/input/values/numbers";
import { MONEY_PER_BOX } from "../../src/input/vocabulary/quantities";
import { TABLE_HELP } from "../../src/input/reading";
import {
  ALIASES,
  columnsIn,
  CONTRACT_SCHEMAS,
  MARKETS_WITH_BOUNDS,
} from "../../src/input/vocabulary/schemas";
import { settingRows, SETTINGS } from "../../src/input/vocabulary/settings";

const SCHEMAS = [...CONTRACT_SCHEMAS, ALIASES];
const page = readFileSync(join(__dirname, "../../docs/workbook.md"), "utf8");

/** The body rows of every table on the page whose header starts with this word. */
function rowsUnder(header: string): string[][] {
  const tables = (page.match(/(^\|.*\r?\n)+/gm) ?? []).map((table) =>
    table
      .trim()
      .split("\n")
      .map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      ),
  );
  return tables.filter(([[first]]) => first === header).flatMap((rows) => rows.slice(2));
}

describe("docs/workbook.md", () => {
  test("lists the tables", () => {
    expect(rowsUnder("Table")).toEqual(Object.entries(TABLE_HELP));
  });

  test("lists each column once, with its meaning and its other headers", () => {
    const required = SCHEMAS.flatMap((schema) => [...schema.labels, ...schema.required]);
    const expected = [...new Set(SCHEMAS.flatMap(columnsIn))]
      .filter((column) => column !== COLUMNS.reeferCargo)
      .map((column) => [
        required.includes(column) ? `**${column.name}**` : column.name,
        column.help,
        column.synonyms.join(", "),
      ]);
    expect(rowsUnder("Column").sort()).toEqual(expected.sort());
  });

  test("lists the settings with their defaults", () => {
    const defaults = new Map(settingRows(DEFAULT_SETTINGS).map(({ name, value }) => [name, value]));
    const expected = SETTINGS.map(({ name, help }) => [
      name,
      String(defaults.get(name) ?? ""),
      help,
    ]);
    expect(rowsUnder("Setting")).toEqual(expected);
  });

  test.each(rowsUnder("Typed"))("reads %s as %s", (typed, value) => {
    const reading = readNumber(typed.replaceAll("`", ""), "Cost", MONEY_PER_BOX);
    expect(reading).toMatchObject({ value: Number(value) });
  });
});

test.each([...SCHEMAS, MARKETS_WITH_BOUNDS])(
  "every header of $name means its own column",
  (schema) => {
    const meaningOf = headerReader(schema);
    for (const column of columnsIn(schema)) {
      for (const header of [column.name, ...column.synonyms, ...(column.loosely ?? [])]) {
        expect([header, meaningOf(header)?.column.name]).toEqual([header, column.name]);
      }
    }
  },
);
