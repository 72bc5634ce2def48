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
  /** A current contract, which need not balance or keep the limits. */
  readonly today?: boolean;
  /** Keep, Min in and Min out. */
  readonly terms?: boolean;
}

const upTo = (max: number) => fc.integer({ min: 0, max });
const onlyIf = <T>(wanted: boolean | undefined, value: fc.Arbitrary<T>) =>
  wanted ? fc.option(value, { nil: undefined }) : fc.constant(undefined);
const seldom = <T>(value: T) => fc.constantFrom(...Array<undefined>(7).fill(undefined), value);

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
    currentIn: extensions.today ? fc.constantFrom(0, 0, 1, 2) : fc.constant(0),
    currentOut: extensions.today ? fc.constantFrom(0, 0, 1, 2) : fc.constant(0),
    stated: fc.record({
      maxIn: fc.constantFrom(most, most, 0, 1),
      maxOut: fc.constantFrom(most, most, 0, 1),
    }),
    purchasePrice: onlyIf(true, fc.integer({ min: 50, max: 400 })),
    salePrice: onlyIf(extensions.sales, fc.integer({ min: 50, max: 400 })),
    ...(extensions.terms && { keep: seldom(true), minIn: seldom(1), minOut: seldom(1) }),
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

/** Two lines that meet at one or two of four ports, and two markets that may need both. */
export function smallNetworks(): fc.Arbitrary<Case> {
  const line = (name: string, rotations: string[]) =>
    fc.tuple(lines(name, { weight: true }), fc.constantFrom(...rotations)).map(([rest, calls]) => ({
      ...rest,
      rotation: [...calls],
      legDays: [...calls].map((_, leg) => 1 + (leg % 3)),
    }));
  const hub = fc.record({
    port: fc.constantFrom(..."BBCD"),
    cost: fc.constantFrom(0, 35, 260),
    days: upTo(2),
  });
  const timedMarket = fc.record({
    pair: fc.constantFrom("AD", "DA", "AC", "CA", "BD", "AB"),
    type: fc.constantFrom(DRY_20, DRY_40),
    revenue: fc.integer({ min: 100, max: 900 }),
    cost: fc.constant(40),
    tonnes: fc.constantFrom(4, 16),
    min: fc.constantFrom(0, 0, 0, 1),
    max: fc.constantFrom(1, 2),
    maxDays: fc.constantFrom(undefined, undefined, 4, 7),
  });
  return fc
    .record({
      lines: fc.tuple(
        line("L1", ["AB", "ABC", "ABCB", "ACB"]),
        line("L2", ["BD", "CD", "BCD", "DBAB"]),
      ),
      hubs: fc.uniqueArray(hub, { minLength: 1, maxLength: 2, selector: ({ port }) => port }),
      markets: fc.uniqueArray(timedMarket, { minLength: 2, maxLength: 2, selector: (m) => m.pair }),
      offers: fc.tuple(offers("X", 0, { sales: true }), offers("X", 1, { sales: true })),
      model: fc.constantFrom("exchange", "purchase", "none"),
      transhipments: fc.constantFrom(undefined, 2, 2, 0),
    })
    .map(({ model, transhipments, markets, ...rest }) => {
      const named = markets.map(({ pair, ...one }) => ({
        origin: pair[0],
        destination: pair[1],
        ...one,
      }));
      return caseOf({ ...rest, markets: named }, { model, transhipments });
    });
}
