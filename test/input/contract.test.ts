import type { Cell } from "../../src/input/workbook";
import { fixtureCase, type Rows } from "../workbooks";
import {
  BOUNDS,
  expectProblems,
  expectSameAsClean,
  LINES,
  MARKETS,
  read,
  readSheets,
  withCell,
  withColumn,
} from "./books";

const BARE_LINES = LINES.map((row) => row.slice(0, 4));
const OFFERS: Rows = [
  ["Partner", "Line", "Max in", "Max out", "Sale price"],
  ["B", "l1", 0, 40, 420],
  ["C", "L1", null, 10, 0],
  ["b ", "L2", 70, null, null],
];
const TYPES: Rows = [
  ["Type", "TEU", "Tonnes", "Reefer"],
  ["20", 1, 16, null],
  ["40ft", 2.25, 26, "Yes"],
];

const withType = (type: Cell) =>
  read({ Markets: withCell(MARKETS, 3, 2, type), Bounds: withCell(BOUNDS, 3, 2, type) });

describe("lines", () => {
  test("without terms still get an offer each, with no stated limits", async () => {
    expect((await read({ Lines: BARE_LINES })).case?.contract.offers).toEqual([
      { partner: "Partner", line: 0, currentIn: 0, currentOut: 0 },
      { partner: "Partner", line: 1, currentIn: 0, currentOut: 0 },
    ]);
  });

  test("take a blank and a 0 alike in optional columns", async () => {
    const names = ["Purchase price", "Ship capacity", "Tonnes per TEU", "Plugs per 100 TEU"];
    const filled = (cell: Cell) =>
      read({ Lines: names.reduce((rows, name) => withColumn(rows, name, cell, cell), LINES) });
    const { contract } = (await filled(0)).case!;
    expect(contract).toEqual((await filled(null)).case?.contract);
    expect(contract.lines[0]).toEqual({
      ...(await read()).case?.contract.lines[0],
      plugsPer100Teu: 0,
    });
    expect(contract.offers[0].purchasePrice).toBeUndefined();
  });

  describe("with a share of the ships", () => {
    const shared = (...figures: Cell[]) =>
      read({
        Lines: [
          ["Line", "Rotation", "Cycle days", "Ship capacity", "Ships", "Our ships"],
          ["B8", "TWKHH > SGSIN > JPTYO", 21, ...figures],
        ],
      });

    test.each([
      [1100, 4, 1, 275],
      [750, 3, 2, 500],
      [1100, 3, 1, 366],
      [850, 3, null, 0],
    ])("%d TEU on %d ships, %d ours, give %d slots", async (capacity, ships, ours, slots) => {
      const reading = await shared(capacity, ships, ours);
      expect(reading.case?.contract.lines[0].controlledSlots).toBe(slots);
    });

    test("need a capacity, and no more ships of ours than there are", async () => {
      expectProblems(await shared(null, 3, 1), "error", "Lines!D2: Ship capacity is needed");
      expectProblems(
        await shared(750, 2, 3),
        "error",
        "Lines!F2: Our ships (3) is above Ships (2)",
      );
    });
  });

  test.each([
    [withCell(LINES, 2, 0, "l 1"), 'Lines!A3: The line "l 1" is also in Lines!A2'],
    [withCell(LINES, 1, 2, 0), "Lines!C2: Cycle days is 0"],
    [withCell(LINES, 2, 3, null), "Lines!D3: Controlled slots is blank"],
    [withColumn(LINES, "Ship capacity", 90), "Lines!D2: Controlled slots (100) is above Ship"],
    [LINES.slice(0, 1), "Lines has no rows"],
  ])("are refused: %#", async (Lines, error) =>
    expectProblems(await read({ Lines }), "error", error),
  );

  test.each([
    [LINES.map((row) => row.slice(0, 5)), "a Max in column but no Max out"],
    [
      withColumn(withColumn(withColumn(BARE_LINES, "Max in"), "Max out"), "Current in", 5),
      "blank or 0 on every row",
    ],
    [
      withColumn(LINES, "Current out", 0, 5),
      "Lines!G3: The current contract gives out 5 TEU on L2",
    ],
    [withColumn(LINES, "Plugs per 100 TEU", 0.05), "For 5 plugs"],
  ])("get a warning: %#", async (Lines, warning) => {
    expectProblems(await read({ Lines }), "warning", warning);
  });
});

describe("offers", () => {
  const withOffers = (Offers: Rows, settings = "") => read({ Lines: BARE_LINES, Offers }, settings);

  test("are per partner and line", async () => {
    expect((await withOffers(OFFERS)).case?.contract.offers).toMatchObject([
      { partner: "B", line: 0, stated: { maxIn: 0, maxOut: 40 }, salePrice: 420 },
      { partner: "C", line: 0, stated: { maxIn: 0, maxOut: 10 } },
      { partner: "B", line: 1, stated: { maxIn: 70, maxOut: 0 } },
    ]);
  });

  test("with no rows leave the terms in Lines", () =>
    expectSameAsClean(read({ Offers: OFFERS.slice(0, 1) })));

  test("must be on a known line, once per partner", async () => {
    const reading = await withOffers(withCell(withCell(OFFERS, 3, 1, "L22"), 2, 0, "B"));
    expectProblems(
      reading,
      "error",
      "Offers!A3: B has another offer on L1, in Offers!A2",
      'Offers!B4: There is no line "L22". Did you mean "L2"?',
    );
  });

  test("cannot stand beside terms in Lines", async () => {
    expectProblems(
      await read({ Offers: OFFERS }),
      "error",
      "Lines!E3: Max in (70)",
      "Lines!F2: Max out (40)",
    );
  });

  test("give the Partner setting its spelling", async () => {
    expect((await withOffers(OFFERS, "Partner=c")).case?.settings.partner).toBe("C");
    expectProblems(await withOffers(OFFERS, "Partner=D"), "error", /^--set: .*Choose B or C/);
  });
});

describe("container types", () => {
  test.each([
    ["20GP", 1, false],
    ["40' HC", 2, false],
    ["40ft-RF", 2, true],
    ["45", 2.25, false],
  ])("%s is a standard type of its own", async (name, teu, reefer) => {
    expect((await withType(name)).case?.contract.markets[2].type).toEqual({ name, teu, reefer });
  });

  test("that are unknown are reported once", async () => {
    expectProblems(await withType(53), "error", 'Markets!C4: The type "53" is unknown');
  });

  test("come from their table, whose weights a market may override", async () => {
    const Markets = withColumn(MARKETS, "Tonnes", 0, null, 9.5);
    expect((await read({ ContainerTypes: TYPES, Markets })).case?.contract.markets).toMatchObject([
      { type: { name: "20", teu: 1, reefer: false }, tonnes: 16 },
      { type: { name: "40ft", teu: 2.25, reefer: true }, tonnes: 26 },
      { tonnes: 9.5 },
    ]);
  });

  test.each([
    [TYPES.slice(0, 2), 'Markets!C3: The type "40" is not in ContainerTypes'],
    [[...TYPES, ["20'", 1]], "ContainerTypes!A4: The type"],
    [withCell(TYPES, 1, 1, 0), "ContainerTypes!B2: TEU is 0"],
    [withCell(TYPES, 1, 2, 16_000), "ContainerTypes!C2: Tonnes is 16000"],
    [withCell(TYPES, 1, 3, "maybe"), 'ContainerTypes!D2: Reefer is "maybe"'],
  ])("are refused: %#", async (ContainerTypes, error) => {
    expectProblems(await read({ ContainerTypes }), "error", error);
  });

  test("need weights where a line limits weight", async () => {
    const Lines = withColumn(LINES, "Tonnes per TEU", null, 10.5);
    expectProblems(await read({ Lines }), "error", "Lines!G3: L2 has a weight limit");
    const partly = await read({ Lines, ContainerTypes: withCell(TYPES, 2, 2, null) });
    expectProblems(partly, "warning", /^Markets!C3: The boxes of 1 market have no weight/);
  });
});

describe("markets", () => {
  test("need both a rate and a bound", async () => {
    expectProblems(
      await read({ Bounds: withCell(BOUNDS, 3, 2, 40) }),
      "error",
      "Markets!A4: JPTYO → TWKHH, 20 ft has a rate but no Max",
      "Bounds!A4: JPTYO → TWKHH, 40 ft has bounds but no rate",
    );
    const reading = await readSheets({ Lines: LINES, Markets: MARKETS });
    expectProblems(reading, "error", /no table named "Bounds".*add Min and Max columns to Markets/);
  });

  test("join two different ports", async () => {
    const reading = await read({ Markets: withCell(MARKETS, 3, 0, "twkhh") });
    expectProblems(reading, "error", "Markets!B4: Origin and Destination are both TWKHH");
  });

  test("with Max 0 are listed in one warning", async () => {
    const reading = await read({ Bounds: withCell(withCell(BOUNDS, 2, 4, 0), 3, 4, "-") });
    expectProblems(reading, "warning", /^Bounds!E3: Max is 0 for 2 markets.*40 ft; JPTYO → TWKHH/);
  });

  test("that no one line serves are a warning, or with a Min an error", async () => {
    const unserved = (min: number) =>
      read({
        Markets: [...MARKETS, ["JPTYO", "SGSIN", 20, 500, 100]],
        Bounds: [...BOUNDS, ["JPTYO", "SGSIN", 20, min, 9]],
      });
    expectProblems(await unserved(0), "warning", "Markets!A5: No line calls at both ports");
    expectProblems(await unserved(2), "error", "Bounds!A5: JPTYO → SGSIN, 20 ft has a Min of 2");
  });

  test("of the partner are read as ours are", async () => {
    const { contract } = await fixtureCase("both-sides.xlsx");
    expect(contract.lines.map((line) => line.partnerSlots)).toEqual([
      0, 0, 0, 825, 825, 1100, 850, 250,
    ]);
    expect(contract.partnerMarkets).toHaveLength(416);
    expect(contract.partnerMarkets?.[0]).toMatchObject({
      revenue: 431,
      cost: 165,
      min: 0,
      max: 14,
    });
    expectProblems(await read({ PartnerMarkets: MARKETS }), "error", '"PartnerBounds"');
    expectProblems(await read({ PartnerBounds: BOUNDS }), "error", '"PartnerMarkets"');
  });
});
