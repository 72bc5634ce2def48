import {
  SOLE_PARTNER,
  type ContainerType,
  type Contract,
  type Line,
  type Market,
} from "../src/contract/contract";
import { at } from "../src/common/lists";
import { type PortPair, portPairs } from "../src/contract/passages";

const DRY_20: ContainerType = { name: "20", teu: 1, reefer: false };
const DRY_40: ContainerType = { name: "40", teu: 2, reefer: false };

export interface Size {
  /** Trades that share a partner and no ports. */
  readonly trades: number;
  /** Per trade. */
  readonly lines: number;
  readonly ports: number;
}

export const PAPER_SIZE: Size = { trades: 1, lines: 8, ports: 22 };

/** A synthetic contract, the same for the same seed. Today it swaps 100 slots on every line. */
export function generatedContract(seed: number, size: Size): Contract {
  const between = randomWholeNumbers(seed);
  const lines: Line[] = [];
  const markets: Market[] = [];
  for (let trade = 0; trade < size.trades; trade++) {
    const ports = Array.from({ length: size.ports }, (_, port) => `T${trade}P${port}`);
    const own = Array.from({ length: size.lines }, (_, index): Line => {
      const calls = ports.filter((_, port) => port < 2 || between(1, 10) <= 4);
      return {
        name: `T${trade}L${index}`,
        // A hub is called again on the way back.
        rotation: calls.length > 3 ? [...calls, at(calls, 1)] : calls,
        // Our lines and the partner's come in pairs of one length, so today's swap balances.
        cycleDays: 7 * (1 + (Math.floor(index / 2) % 4)),
        controlledSlots: index % 2 === 0 ? between(500, 1100) : between(50, 300),
      };
    });
    for (const pair of servedPairs(own)) {
      if (between(1, 10) > 6) continue;
      const [revenue, cost] = [between(450, 1000), between(150, 300)];
      markets.push(
        {
          ...pair,
          type: DRY_20,
          revenue,
          cost,
          tonnes: 0,
          min: Number(between(1, 4) === 1),
          max: between(5, 70),
        },
        {
          ...pair,
          type: DRY_40,
          revenue: Math.round(1.7 * revenue),
          cost: Math.round(1.5 * cost),
          tonnes: 0,
          min: 0,
          max: between(2, 35),
        },
      );
    }
    lines.push(...own);
  }
  const offers = lines.map((_, line) => ({
    partner: SOLE_PARTNER,
    line,
    currentIn: line % 2 === 0 ? 0 : 100,
    currentOut: line % 2 === 0 ? 100 : 0,
    purchasePrice: 300,
  }));
  return { lines, markets, offers };
}

/** Each once, however many lines serve it. */
export function servedPairs(lines: readonly Line[]): PortPair[] {
  const pairs = new Map(lines.flatMap(portPairs).map((pair) => [Object.values(pair).join(), pair]));
  return [...pairs.values()];
}

/** Park and Miller's generator. */
export function randomWholeNumbers(seed: number): (least: number, most: number) => number {
  let state = 1 + ((seed * 7919) % 2147483646);
  return (least, most) => {
    state = (state * 48271) % 2147483647;
    return least + (state % (most - least + 1));
  };
}
