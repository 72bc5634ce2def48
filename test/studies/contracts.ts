import fc from "fast-check";
import type { Case } from "../../src/contract/contract";
import { todaysTrades } from "../../src/contract/trades";
import { caseOf, DRY_20, DRY_40, market, offer } from "../cases";

const ROTATIONS = ["ABH", "HCD", "ACB", "BHDH", "AD"];
const PAIRS = ["AB", "BA", "AC", "CD", "HD", "BD", "DA", "AH", "CB"];

const upTo = (max: number) => fc.integer({ min: 0, max });
const seldom = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const three = <T>(each: fc.Arbitrary<T>) => fc.tuple(each, each, each);

const lines = fc.record({
  rotation: fc.constantFrom(...ROTATIONS).map((calls) => [...calls]),
  cycleDays: fc.constantFrom(7, 7, 14, 21),
  controlledSlots: fc.integer({ min: 6, max: 14 }),
  partnerSlots: fc.integer({ min: 6, max: 12 }),
  tonnesPerTeu: seldom(fc.constant(11)),
});

const terms = fc.record({
  stated: fc.record({ maxIn: fc.constantFrom(8, 6, 3, 0), maxOut: fc.constantFrom(8, 6, 3, 0) }),
  purchasePrice: fc.option(fc.integer({ min: 50, max: 400 }), { nil: undefined, freq: 2 }),
  salePrice: fc.option(fc.integer({ min: 50, max: 400 }), { nil: undefined, freq: 2 }),
  keep: seldom(seldom(fc.constant(true))),
  minIn: seldom(seldom(fc.constant(2))),
});

const markets = fc.uniqueArray(
  fc.record({
    pair: fc.constantFrom(...PAIRS),
    type: fc.constantFrom(DRY_20, DRY_40),
    customer: seldom(fc.constant("Acme")),
    revenue: fc.integer({ min: 100, max: 900 }),
    tonnes: fc.constantFrom(6, 14, 24),
    min: seldom(seldom(fc.constantFrom(1, 3))),
    max: fc.integer({ min: 3, max: 16 }),
    weeks: fc.tuple(upTo(16), upTo(16)),
  }),
  { minLength: 4, maxLength: 7, selector: (m) => m.pair + m.type.name + m.customer },
);

const settings = fc.record({
  model: fc.constantFrom("exchange", "exchange", "purchase"),
  boxes: fc.constantFrom("whole", "average"),
  allowanceChange: fc.constantFrom(0, 0.2, -0.2),
  rateChange: fc.constantFrom(0, 0, -0.1),
  lotSize: seldom(fc.constant(2)),
  mostChanges: seldom(fc.constant(2)),
  proposal: seldom(fc.constant("Theirs")),
});

/** Three lines with every feature somewhere among them, and money from millions to dong. */
const contracts: fc.Arbitrary<Case> = fc
  .record({
    lines: three(lines),
    terms: three(terms),
    markets,
    partnerMarkets: markets,
    settings,
    swapped: fc.constantFrom(1, 1, 2, 0),
    asked: fc.record({ in: upTo(4), out: upTo(4) }),
    hubCost: fc.option(upTo(90), { nil: undefined, freq: 2 }),
    scale: fc.constantFrom(1, 1, 1e-6, 25_000),
  })
  .map((drawn) => {
    const money = (amount?: number) => amount && Number((amount * drawn.scale).toPrecision(9));
    const priced = (all) =>
      all.map(({ pair, revenue, min = 0, type, customer, tonnes, max }) =>
        market(pair[0], pair[1], {
          type,
          customer,
          tonnes,
          min,
          max,
          revenue: money(revenue),
          cost: money(60),
        }),
      );
    const [first, second] = drawn.lines;
    const today = [
      { currentOut: (drawn.swapped * second.cycleDays) / 7 },
      { currentIn: (drawn.swapped * first.cycleDays) / 7 },
      {},
    ];
    const contract = {
      lines: drawn.lines.map((line, index) => ({ name: `L${index + 1}`, ...line })),
      offers: drawn.terms.map(({ purchasePrice, salePrice, ...rest }, line) =>
        offer(line, {
          ...rest,
          ...today[line],
          purchasePrice: money(purchasePrice),
          salePrice: money(salePrice),
        }),
      ),
      markets: priced(drawn.markets),
      partnerMarkets: priced(drawn.partnerMarkets).map((each) => ({ ...each, min: 0 })),
      hubs:
        drawn.hubCost === undefined
          ? undefined
          : [{ port: "H", cost: money(drawn.hubCost), days: 0 }],
      weeks: [0, 1].map((week) => ({
        name: `W${week + 1}`,
        boxes: drawn.markets.map(({ weeks }) => weeks[week]),
      })),
    };
    const [one, two, last] = todaysTrades(contract);
    const trades = [{ ...one, out: drawn.asked.out }, two, { ...last, in: drawn.asked.in }];
    return caseOf({ ...contract, proposals: [{ name: "Theirs", trades }] }, drawn.settings);
  });

/** `CONTRACTS=500 npm test -- test/studies/claims` is the longer run. */
export async function forContracts(
  seed: number,
  runs: number,
  check: (planned: Case) => Promise<void>,
) {
  const numRuns = Number(process.env.CONTRACTS ?? runs);
  await fc.assert(fc.asyncProperty(contracts, check), { seed, numRuns, endOnFailure: true });
}

/** Equal but for the engines' tolerance, at any scale. */
export function expectSame(found: number | undefined, wanted: number | undefined, size = wanted) {
  if (found === undefined || wanted === undefined) expect(found).toBe(wanted);
  else if (Math.abs(found - wanted) > 1e-6 * Math.abs(size)) expect(found).toBe(wanted);
}

/** The figure that a sentence gives is the wanted one, to as many digits as it shows. */
export function expectSays(text: string, pattern: RegExp, wanted: number) {
  expect(text).toMatch(pattern);
  const shown = pattern.exec(text)[1].replaceAll(",", "").replace(/\.$/, "");
  const half = 0.5001 * 10 ** -(shown.split(".")[1]?.length ?? 0);
  const room = Math.min(half, 0.01 * Math.abs(wanted)) + 1e-6 * Math.abs(wanted);
  if (Math.abs(Number(shown) - wanted) > room) expect(text).toBe(`a sentence with ${wanted}`);
}
