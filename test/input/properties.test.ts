import fc from "fast-check";
import type { Case } from "../../src/contract/contract";
import { COLUMNS } from "../../src/input/vocabulary/columns";
import { parseNumeral } from "../../src/input/values/numerals";
import { readCase } from "../../src/input/read-case";
import { type Reading, TABLE_NAMES } from "../../src/input/reading";
import { readLoops } from "../../src/input/read-loops";
import { readScenarios } from "../../src/input/read-scenarios";
import { parseSettingsText, SETTINGS } from "../../src/input/vocabulary/settings";
import { readTables } from "../../src/input/find/read-tables";
import { tablesFromArguments } from "../../src/input/find/tables";
import type { Cell } from "../../src/input/workbook";
import { type Rows, workbookOf } from "../workbooks";
import { BOUNDS, LINES, MARKETS, readSheets, texts, withCell, withColumn } from "./books";

const SEED = { seed: 2010, numRuns: 40 };

const FULL: Record<string, Rows> = {
  Lines: withColumn(
    withColumn(
      LINES.map((row) => row.slice(0, 4)),
      "Leg days",
      "2; 3; 4",
    ),
    "Ship capacity",
    500,
  ),
  Markets: MARKETS,
  Bounds: BOUNDS,
  ContainerTypes: [
    ["Type", "TEU", "Tonnes"],
    [20, 1, 14],
    [40, 2, 20],
  ],
  Offers: [
    ["Partner", "Line", "Max in", "Max out"],
    ["B", "L1", 0, 40],
    ["B", "L2", 70, 0],
  ],
  Settings: [
    ["Model", "purchase"],
    ["Gap", 0.01],
  ],
  Scenarios: [
    ["Scenario", "Demand change"],
    ["Up", 0.1],
  ],
};

const WORDS = [
  ...[...Object.values(COLUMNS), ...SETTINGS].map(({ name }) => name),
  ...[
    "TWKHH",
    "SGSIN > TWKHH",
    "Revenue 20",
    "Total",
    "L1",
    "__proto__",
    "constructor",
    "Model=M2",
  ],
];
const text = fc.oneof(
  fc.constantFrom(...WORDS),
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.string({ unit: fc.constantFrom(..."0123456789.,-$%()e '>;=A\n"), maxLength: 9 }),
);
const cell: fc.Arbitrary<Cell> = fc.oneof(
  { arbitrary: text, weight: 4 },
  { arbitrary: fc.oneof(fc.double(), fc.integer({ min: -2, max: 60 })), weight: 3 },
  fc.constantFrom<Cell>(null, "", true, { kind: "error", text: "#N/A" }),
);
const grid = fc.array(fc.array(cell, { maxLength: 8 }), { maxLength: 6 });

function expectSound({ contract, settings }: Case) {
  const { lines, markets, offers } = contract;
  JSON.stringify({ contract, settings }, (_, value) => {
    if (typeof value === "number") expect(Math.abs(value)).toBeLessThanOrEqual(1e9);
    return value;
  });
  const counts = [
    ...lines.map((line) => line.controlledSlots),
    ...markets.flatMap(({ min, max }) => [min, max, max - min]),
    ...offers.flatMap((offer) => [
      offer.currentIn,
      offer.currentOut,
      ...Object.values(offer.stated ?? {}),
    ]),
  ];
  expect(counts.filter((count) => !Number.isInteger(count) || count < 0)).toEqual([]);
  for (const { name, rotation, legDays = rotation, cycleDays, ...line } of lines) {
    expect([name, ...rotation]).not.toContain("");
    expect(new Set(rotation).size).toBeGreaterThan(1);
    expect(legDays).toHaveLength(rotation.length);
    expect(cycleDays).toBeGreaterThan(0);
    expect(line.controlledSlots).toBeLessThanOrEqual(line.shipCapacity ?? Infinity);
  }
  const keys = markets.map(({ origin, destination, type }) =>
    [origin, destination, type.name].join("\n"),
  );
  expect(new Set(keys).size).toBe(markets.length);
  expect(markets.filter((m) => m.origin === m.destination || !(m.type.teu > 0))).toEqual([]);
  expect(offers.filter(({ line }) => !lines[line])).toEqual([]);
}

function expectCaseOrErrors(reading: Reading) {
  expect(reading.case === undefined).toBe(texts(reading).length > 0);
  if (reading.case) expectSound(reading.case);
}

test("random grids, names and settings give a case or errors, and never throw", async () => {
  const sheets = fc.dictionary(fc.constantFrom(...TABLE_NAMES), grid);
  const formula = fc.oneof(
    text,
    fc.constantFrom("Lines!B2:D9", "Markets!A:C", "Bounds!2:3", "Lines"),
  );
  const names = fc.array(fc.record({ name: fc.constantFrom(...TABLE_NAMES), formula }), {
    maxLength: 2,
  });
  const property = fc.asyncProperty(sheets, names, text, async (changes, names, settings) => {
    const overrides = parseSettingsText(settings, "--set");
    const tables = await readTables(workbookOf({ ...FULL, ...changes }, { names }), overrides);
    [readCase(tables), ...readScenarios(tables, overrides)].forEach(expectCaseOrErrors);
    const given = tablesFromArguments({
      lines: changes.Lines,
      markets: changes.Markets,
      settings: changes.Settings,
    });
    expectCaseOrErrors(readCase(given));
    const loops = readLoops(given, settings);
    expect(loops.loops === undefined).toBe(texts(loops).length > 0);
  });
  await fc.assert(property, SEED);
});

test("a sound workbook with a few random cells gives a sound case or errors", async () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(FULL)), fc.nat(3), fc.nat(5), cell);
  let cases = 0;
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    async (edits) => {
      const sheets = { ...FULL };
      for (const [name, ...change] of edits) sheets[name] = withCell(sheets[name], ...change);
      const reading = await readSheets(sheets);
      expectCaseOrErrors(reading);
      if (reading.case) cases++;
    },
  );
  await fc.assert(property, { ...SEED, numRuns: 120 });
  expect(cases).toBeGreaterThan(12);
});

test("the order of rows and columns, and letter case, change nothing", async () => {
  const shuffled = <T>(items: readonly T[]) =>
    fc.shuffledSubarray([...items], { minLength: items.length });
  const retyped = ([header, ...rows]: Rows) =>
    fc
      .tuple(shuffled(rows), shuffled([...header.keys()]), fc.boolean())
      .map(([body, order, lower]) =>
        [header, ...body].map((row) =>
          order.map((n) => (lower && typeof row[n] === "string" ? row[n].toLowerCase() : row[n])),
        ),
      );
  const essence = ({ case: read }: Reading) => {
    const { lines, markets, offers } = read!.contract;
    const parts = [
      ...lines,
      ...markets,
      ...offers.map((offer) => ({ ...offer, line: lines[offer.line].name })),
    ];
    return parts.map((part) => JSON.stringify(part).toLowerCase()).sort();
  };
  const { Lines, Markets, Bounds, ContainerTypes, Offers } = FULL;
  const tables = Object.entries({ Lines, Markets, Bounds, ContainerTypes, Offers });
  const books = fc.record(Object.fromEntries(tables.map(([name, rows]) => [name, retyped(rows)])));
  const expected = essence(await readSheets(FULL));
  const property = fc.asyncProperty(books, async (sheets) => {
    expect(essence(await readSheets(sheets))).toEqual(expected);
  });
  await fc.assert(property, { ...SEED, numRuns: 30 });
});

test("money as any of these locales writes it is read to the cent", () => {
  const locale = fc.constantFrom(
    "en-US",
    "de-DE",
    "fr-FR",
    "de-CH",
    "en-IN",
    "sv-SE",
    "nl-NL",
    "pt-BR",
  );
  const property = fc.property(fc.integer({ min: -1e9, max: 1e9 }), locale, (cents, locale) => {
    const typed = (cents / 100).toLocaleString(locale, { style: "currency", currency: "EUR" });
    const { point, comma } = parseNumeral(typed) ?? {};
    expect([point, comma].filter((value) => value !== undefined)).toEqual([cents / 100]);
  });
  fc.assert(property, SEED);
});
