import fc from "fast-check";
import type { Case, ContainerType, Line, Market, Offer } from "../../src/contract/contract";
import type { Settings } from "../../src/contract/settings";
import { caseOf, DRY_20, DRY_40 } from "../cases";

export interface Extensions {
  readonly weight?: boolean;
  readonly plugs?: boolean;
  readonly empties?: boolean;
  readonly partners?: boolean;
  readonly sales?: boolean;
}

const upTo = (max: number) => fc.integer({ min: 0, max });
const onlyIf = <T>(wanted: boolean | undefined, value: fc.Arbitrary<T>) =>
  wanted ? fc.option(value, { nil: undefined }) : fc.constant(undefined);

const ROTATIONS = ["ABC", "ACB", "ABCB", "AB", "CABA"];
const PAIRS = ["AB", "BA", "AC", "CA", "BC", "CB"];
const DRY_45: ContainerType = { name: "45", teu: 2.25, reefer: false };
const REEFER: ContainerType = { name: "20RF", teu: 1, reefer: true };

function lines(name: string, { weight, plugs }: Extensions): fc.Arbitrary<Line> {
  return fc
    .record({
      name: fc.constant(name),
      rotation: fc.constantFrom(...ROTATIONS).map((calls) => [...calls]),
      cycleDays: fc.constantFrom(7, 7, 14),
      controlledSlots: upTo(4),
      spare: fc.option(upTo(2), { nil: undefined, freq: 2 }),
      tonnesPerTeu: onlyIf(weight, fc.constantFrom(10.5, 12)),
      plugsPer100Teu: onlyIf(plugs, fc.constantFrom(0, 34, 50)),
      partnerSlots: upTo(3),
    })
    .map(({ spare, ...line }) => ({
      ...line,
      shipCapacity: spare === undefined ? undefined : line.controlledSlots + spare + 1,
    }));
}

export function smallMarkets({ plugs, empties }: Extensions = {}): fc.Arbitrary<Market[]> {
  const market = fc.record({
    pair: fc.constantFrom(...PAIRS),
    type: fc.constantFrom(DRY_20, DRY_40, plugs ? REEFER : DRY_45),
    revenue: empties ? fc.constantFrom(0, 310, 540) : fc.integer({ min: 100, max: 900 }),
    cost: fc.constantFrom(40, 62.5),
    tonnes: fc.constantFrom(4, 16, 26),
    min: fc.constantFrom(0, 0, 0, 1),
    max: fc.integer({ min: 1, max: 3 }),
  });
  return fc
    .uniqueArray(market, { minLength: 2, maxLength: 3, selector: (m) => m.pair + m.type.name })
    .map((all) =>
      all.map(({ pair, ...rest }) => ({ origin: pair[0], destination: pair[1], ...rest })),
    );
}

function offers(partner: string, line: number, extensions: Extensions): fc.Arbitrary<Offer> {
  const most = extensions.partners ? 1 : 2;
  return fc.record({
    partner: fc.constant(partner),
    line: fc.constant(line),
    currentIn: fc.constant(0),
    currentOut: fc.constant(0),
    stated: fc.record({
      maxIn: fc.constantFrom(most, most, 0, 1),
      maxOut: fc.constantFrom(most, most, 0, 1),
    }),
    purchasePrice: onlyIf(true, fc.integer({ min: 50, max: 400 })),
    salePrice: onlyIf(extensions.sales, fc.integer({ min: 50, max: 400 })),
  });
}

/** Two lines and two or three markets: few enough plans to try them all. */
export function smallCases(
  extensions: Extensions = {},
  settings: fc.Arbitrary<Partial<Settings>> = fc.constant({}),
): fc.Arbitrary<Case> {
  const partners = extensions.partners ? ["X", "Y"] : ["X"];
  return fc
    .tuple(
      fc.record({
        lines: fc.tuple(lines("L1", extensions), lines("L2", extensions)),
        markets: smallMarkets(extensions),
        offers: fc.tuple(
          ...partners.flatMap((name) => [0, 1].map((line) => offers(name, line, extensions))),
        ),
      }),
      settings,
    )
    .map(([contract, chosen]) => caseOf(contract, chosen));
}
