import { at } from "../../common/lists";
import { TOLERANCE } from "../../common/numbers";
import type { Flow } from "../routes/flows";
import { routeKey, type Network } from "../routes/network";
import type { Prices } from "./columns";
import { Hold } from "./hold";

/** An estimate of 6.95 boxes most likely means 7. */
const ALL_BUT = 0.1;

/** With what a box earns, and `merit` per unit that it pays for its room. */
interface RankedFlow extends Flow {
  readonly gain: number;
  readonly merit: number;
}

/** Loads one carrier's boxes on the slots that it holds, as nearly as fits as a sketch has them. */
export class Loader {
  private readonly network: Network;
  private readonly ranked: readonly RankedFlow[];

  constructor(
    sketched: readonly Flow[],
    prices: Prices,
    private readonly wholeBoxes: boolean,
  ) {
    this.network = prices.tariff.network;
    this.ranked = byMerit(sketched, prices);
  }

  /** Gives none where a minimum finds no room. */
  load(held: readonly number[]): Flow[] | undefined {
    const hold = this.withMinimums(held);
    if (!hold) return undefined;
    const paying = this.ranked.filter(({ gain }) => gain > 0);
    for (const flow of paying) hold.load(flow.route, "max", this.lacking(flow, hold));
    // Rounding up goes first where the most was left out.
    const leftOut = paying
      .map(({ route, boxes }) => ({ route, boxes: boxes - hold.boxesOn(route) }))
      .filter(({ boxes }) => boxes > 0)
      .sort((a, b) => b.boxes - a.boxes);
    for (const { route } of leftOut) hold.load(route, "max", 1);
    for (const { route } of paying) hold.load(route, "max", Infinity);
    return hold.flows;
  }

  /** Per line: slots on which it is sure to carry every minimum, where `most` are enough. */
  slotsForMinimums(most: readonly number[]): number[] {
    const spare = this.withMinimums(most)?.spareSlots ?? most;
    return most.map((slots, line) => slots - at(spare, line));
  }

  private withMinimums(held: readonly number[]): Hold | undefined {
    const { markets } = this.network;
    const hold = new Hold(this.network, held, this.wholeBoxes);
    const bound = this.ranked.filter(({ route }) => at(markets, route.market).min > 0);
    for (const flow of bound) hold.load(flow.route, "min", this.lacking(flow, hold));
    for (const { route } of bound) hold.load(route, "min", Infinity);
    const isMet = markets.every(({ min }, index) => at(hold.carried, index) >= min - TOLERANCE);
    return isMet ? hold : undefined;
  }

  private lacking({ route, boxes }: Flow, hold: Hold): number {
    return (this.wholeBoxes ? Math.floor(boxes + ALL_BUT) : boxes) - hold.boxesOn(route);
  }
}

/** The sketch's routes and each market's cheapest, the best first. */
function byMerit(flows: readonly Flow[], prices: Prices): RankedFlow[] {
  const { tariff, gains, cheapest } = prices;
  const known = new Set(flows.map(({ route }) => routeKey(route)));
  const others = cheapest.flatMap((best) =>
    best && !known.has(routeKey(best.route)) ? [{ route: best.route, boxes: 0 }] : [],
  );
  return [...flows, ...others]
    .map(({ route, boxes }) => {
      const gain = at(gains, route.market) - tariff.hubWeight * route.hubCost;
      const forRoom = tariff.route(route) - tariff.hubWeight * route.hubCost;
      const merit = gain / Math.max(forRoom, TOLERANCE * Math.abs(gain), Number.MIN_VALUE);
      return { route, boxes, gain, merit };
    })
    .sort((a, b) => b.merit - a.merit);
}
