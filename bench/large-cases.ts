import { at } from "../src/common/lists";
import type { ContainerType, Contract, Line, Market } from "../src/contract/contract";
import { randomWholeNumbers, servedPairs } from "./generated-cases";

export interface NetworkSize {
  readonly lines: number;
  readonly ports: number;
  readonly markets: number;
  /** With weight, plugs, minimums and a second partner. */
  readonly isAlliance?: boolean;
}

const TYPES: readonly ContainerType[] = [
  { name: "20", teu: 1, reefer: false },
  { name: "40", teu: 2, reefer: false },
  { name: "40RF", teu: 2, reefer: true },
  { name: "45", teu: 2.25, reefer: false },
];

/** A synthetic network whose lines share their ports, so that most markets have a choice of line. */
export function largeContract(seed: number, size: NetworkSize): Contract {
  const between = randomWholeNumbers(seed);
  const lines = Array.from({ length: size.lines }, (_, index): Line => {
    const calls = new Set<string>();
    for (const count = between(6, 14); calls.size < count;) calls.add(`P${between(1, size.ports)}`);
    return {
      name: `L${index}`,
      rotation: [...calls],
      cycleDays: 7 * between(1, 6),
      controlledSlots: between(100, 800),
      ...(size.isAlliance && { tonnesPerTeu: between(10, 14), plugsPer100Teu: between(4, 15) }),
    };
  });
  const pairs = servedPairs(lines);
  const markets = Array.from({ length: size.markets }, (_, index): Market => {
    // Each pair has every type, and then the same again for a further customer.
    const round = Math.floor(index / pairs.length);
    const type = at(TYPES, round % TYPES.length);
    const customer = Math.floor(round / TYPES.length);
    const { origin, destination } = at(pairs, index % pairs.length);
    return {
      origin,
      destination,
      type,
      customer: `C${customer}`,
      revenue: Math.round(type.teu * between(400, 1200)),
      cost: Math.round(type.teu * between(100, 300)),
      tonnes: size.isAlliance ? between(8, 26) : 0,
      min: Number(size.isAlliance === true && between(1, size.markets) <= 10 * size.lines),
      max: between(2, 50),
    };
  });
  const offers = (size.isAlliance ? ["X", "Y"] : ["X"]).flatMap((partner) =>
    lines.map((_, line) => ({
      partner,
      line,
      currentIn: 0,
      currentOut: 0,
      stated: { maxIn: between(0, 250), maxOut: between(0, 250) },
      purchasePrice: between(2000, 6000),
    })),
  );
  return { lines, markets, offers };
}
