import { openWorkbook } from "../../src/xlsx/read";
import { writeXlsx } from "../../src/xlsx/write";
import { teuDaysOf } from "../../src/contract/terms";
import { essentials } from "../../src/contract/variants";
import { FORMULAS } from "../../src/functions/descriptions";
import { readCase } from "../../src/input/read-case";
import { readScenarios } from "../../src/input/read-scenarios";
import { readTables } from "../../src/input/find/read-tables";
import { tablesFromArguments } from "../../src/input/find/tables";
import type { Sheet, Value } from "../../src/report/sheet";
import { STARTERS } from "../../src/samples";
import { expectProblems } from "../input/books";
import { fixtureBytes, fixtureCase, workbookFromSheets } from "../workbooks";

const SAMPLES = ["intra-asia", "alliance", "hubs"] as const;
const tablesOf = (sheets: readonly Sheet[]) => readTables(workbookFromSheets(sheets));

/** What the sample's formula is handed: each name's cells, with 0 for a blank. */
function formulaArguments(sheets: readonly Sheet[]) {
  const { formula } = sheets[0].rows.flat().find((value) => typeof value === "object")!;
  const names = /^=SLOTPLAN\.SOLVE\((.*)\)$/.exec(formula)![1].split(", ");
  const ranges = names.map((wanted) => {
    if (wanted === "") return undefined;
    const { rows, names } = sheets.find(({ names }) => names?.[0].name === wanted)!;
    const { row, rowCount, columnCount } = names![0].block;
    return rows
      .slice(row, row + rowCount)
      .map((cells) => cells.slice(0, columnCount).map((cell) => (cell || 0) as Value));
  });
  return Object.fromEntries(FORMULAS[0].parameters.map(({ name }, index) => [name, ranges[index]]));
}

describe.each(SAMPLES)("the %s sample", (name) => {
  const sheets = STARTERS[name].sheets();

  test("reads from a saved file with no remark", async () => {
    const saved = readCase(await readTables(openWorkbook(writeXlsx(sheets))));
    expect(saved.problems).toEqual([]);
    expect(saved.case).toEqual(readCase(await tablesOf(sheets)).case);
  });

  test("hands its formula the same case", async () => {
    const { contract, settings } = readCase(await tablesOf(sheets)).case!;
    const reading = readCase(tablesFromArguments(formulaArguments(sheets)));
    expect(reading.problems).toEqual([]);
    expect(reading.case).toEqual({
      contract: { ...contract, partnerMarkets: undefined, weeks: undefined },
      settings,
    });
  });

  test("says what is synthetic, and credits the rest", () => {
    const origin = name === "hubs" ? /All of it is synthetic/ : /synthetic.*Chen and P. Lai.*2010/;
    expect(sheets[0].rows.flat().join(" ")).toMatch(origin);
  });
});

test("the intra-asia sample is the case and the scenarios of its fixture", async () => {
  const sample = await tablesOf(STARTERS["intra-asia"].sheets());
  const fixture = await readTables(openWorkbook(fixtureBytes("intra-asia.xlsx")));
  const cases = (tables: typeof sample) =>
    readScenarios(tables).map((s) => [s.name, essentials(s.case!)]);
  expect(essentials(readCase(sample).case!)).toEqual(readCase(fixture).case);
  expect(readCase(sample).case?.contract.proposals).toHaveLength(2);
  expect(cases(sample)).toHaveLength(6);
  expect(cases(sample)).toEqual(cases(fixture));
});

test("the alliance sample adds a balanced contract and a partner's cargo to its fixture", async () => {
  const { contract, settings } = readCase(await tablesOf(STARTERS["alliance"].sheets())).case!;
  const fixture = (await fixtureCase("alliance.xlsx")).contract;
  const offers = fixture.offers.map((offer) => ({
    ...offer,
    currentIn: expect.any(Number),
    currentOut: expect.any(Number),
  }));
  expect(contract).toMatchObject({ ...fixture, offers });
  for (const partner of ["B", "C"]) {
    const net = teuDaysOf(contract, (offer) =>
      offer.partner === partner ? offer.currentIn - offer.currentOut : 0,
    );
    expect(net).toBe(0);
  }
  expect(settings).toMatchObject({ partner: "B", boxes: "average" });
  expect(contract.partnerMarkets).toHaveLength(362);
});

describe("the template", () => {
  test("asks for lines and markets, and for nothing else", async () => {
    const tables = await tablesOf(STARTERS.template.sheets());
    expectProblems(readCase(tables), "error", "Lines has no rows", "Markets has no rates");
    expect(readScenarios(tables)).toEqual([]);
  });

  test("reads with no remark once rows are typed under its headers", async () => {
    const typed: Record<string, Value[]> = {
      Lines: ["L1", "A > B", 7, 100, "", "", "", 0, 40],
      Markets: ["A", "B", 20, 700, 200],
      Bounds: ["A", "B", 20, "", 9],
    };
    const sheets = STARTERS.template.sheets().map((sheet) => ({
      ...sheet,
      rows: [...sheet.rows, typed[sheet.name] ?? []],
    }));
    const reading = readCase(await tablesOf(sheets));
    expect(reading.problems).toEqual([]);
    expect(reading.case?.contract).toMatchObject({
      markets: [{ revenue: 700, max: 9 }],
      offers: [{ stated: { maxIn: 0, maxOut: 40 } }],
    });
  });

  test("keeps its help within what Excel accepts", () => {
    const sheets = [...STARTERS.template.sheets(), ...STARTERS["alliance"].sheets()];
    const help = sheets.flatMap(({ validations = [] }) =>
      validations.flatMap(({ help }) => help ?? []),
    );
    expect(help.length).toBeGreaterThan(30);
    expect(help.filter(({ title, text }) => title.length > 32 || text.length > 255)).toEqual([]);
  });
});
