// The inner loops of the estimate. They run thousands of times over every route, so they keep to
// flat arrays, and a ride costs the same however many legs it has.
import { at, groupBy } from "../../common/lists";
import type { Flow } from "../routes/flows";
import type { Network, Route } from "../routes/network";
import { onBoard, runningTotals, startOf } from "../routes/ruler";
import type { CargoVariables } from "../rules/cargo";

/** One carrier's routes, market by market, with the boxes on each. */
export class Traffic {
  readonly routes: readonly Route[];
  readonly boxes: Float64Array;
  private readonly network: Network;
  /** Where each served market's routes begin, and each route's rides. */
  private readonly firstRoute: Int32Array;
  private readonly firstRide: Int32Array;
  private readonly loads: Int32Array;
  private readonly lands: Int32Array;
  private readonly gains: Float64Array;
  /** Per resource, and then per route. */
  private readonly uses: readonly Float64Array[];
  /** Per served market. */
  private readonly min: Float64Array;
  private readonly max: Float64Array;
  private readonly steps: Float64Array;
  private readonly perLeg: Float64Array;
  private readonly ruler: Float64Array;
  private readonly perRoute: Float64Array;

  constructor(
    private readonly cargo: CargoVariables,
    flows: readonly Flow[],
    gainOf: (route: Route) => number,
  ) {
    const network = (this.network = cargo.network);
    const byMarket = [...groupBy(flows, ({ route }) => route.market)];
    const inOrder = byMarket.flatMap(([, own]) => own);
    const rides = inOrder.flatMap(({ route }) => route.rides);
    this.routes = inOrder.map(({ route }) => route);
    this.boxes = Float64Array.from(inOrder, ({ boxes }) => boxes);
    this.firstRoute = starts(byMarket.map(([, own]) => own.length));
    this.firstRide = starts(this.routes.map((route) => route.rides.length));
    this.loads = Int32Array.from(rides, (ride) => startOf(network, ride));
    this.lands = Int32Array.from(rides, (ride) => startOf(network, ride) + ride.legs);
    this.gains = Float64Array.from(this.routes, gainOf);
    this.uses = network.uses.map((perMarket) =>
      Float64Array.from(this.routes, ({ market }) => perMarket[market] ?? 0),
    );
    this.min = Float64Array.from(byMarket, ([market]) => at(network.markets, market).min);
    this.max = Float64Array.from(byMarket, ([market]) => at(network.markets, market).max);
    this.steps = new Float64Array(byMarket.length);
    this.perLeg = new Float64Array(network.legCount);
    this.ruler = new Float64Array(2 * network.legCount);
    this.perRoute = new Float64Array(inOrder.length);
  }

  /**
   * Sizes each market's step to its demand and to the rules that it meets, each of which has a
   * weight. Adds to `mass` the demand that can come on each rule.
   */
  scale(weights: Float64Array, mass: Float64Array): void {
    const { firstRoute, perRoute, max } = this;
    this.price(weights, perRoute);
    max.forEach((most, market) => {
      const own = perRoute.subarray(at(firstRoute, market), at(firstRoute, market + 1));
      this.steps[market] = most / Math.max(...own);
      own.fill(most);
    });
    this.load(perRoute, mass);
  }

  /** Moves the boxes towards the routes that pay at these prices, within each market's bounds. */
  step(duals: Float64Array, length: number, next: Float64Array): void {
    const { firstRoute, boxes, gains, steps, min, max } = this;
    this.price(duals, next);
    for (let market = 0; market < steps.length; market++) {
      const from = firstRoute[market] ?? 0;
      const to = firstRoute[market + 1] ?? 0;
      const step = length * (steps[market] ?? 0);
      for (let i = from; i < to; i++) {
        next[i] = (boxes[i] ?? 0) + step * ((gains[i] ?? 0) - (next[i] ?? 0));
      }
      confine(next, from, to, min[market] ?? 0, max[market] ?? 0);
    }
  }

  /** Adds what these boxes use to the activity of each leg's rules. */
  load(boxes: Float64Array, activity: Float64Array): void {
    const { firstRide, loads, lands, ruler, perLeg } = this;
    this.uses.forEach((uses, kind) => {
      ruler.fill(0);
      for (let route = 0; route < boxes.length; route++) {
        const amount = (boxes[route] ?? 0) * (uses[route] ?? 0);
        if (amount === 0) continue;
        for (let ride = firstRide[route] ?? 0; ride < (firstRide[route + 1] ?? 0); ride++) {
          const load = loads[ride] ?? 0;
          const land = lands[ride] ?? 0;
          ruler[load] = (ruler[load] ?? 0) + amount;
          ruler[land] = (ruler[land] ?? 0) - amount;
        }
      }
      onBoard(this.network, ruler, perLeg);
      at(this.cargo.legRules, kind).forEach((rule, leg) => {
        if (rule >= 0) activity[rule] = (activity[rule] ?? 0) + (perLeg[leg] ?? 0);
      });
    });
  }

  /** The squared distance of the boxes from where they were, in steps. */
  travelledFrom(start: Float64Array): number {
    const { firstRoute, boxes, steps } = this;
    let total = 0;
    steps.forEach((step, market) => {
      for (let i = firstRoute[market] ?? 0; i < (firstRoute[market + 1] ?? 0); i++) {
        total += ((boxes[i] ?? 0) - (start[i] ?? 0)) ** 2 / step;
      }
    });
    return total;
  }

  private price(duals: Float64Array, prices: Float64Array): void {
    const { firstRide, loads, lands, ruler, perLeg } = this;
    prices.fill(0);
    this.uses.forEach((uses, kind) => {
      at(this.cargo.legRules, kind).forEach((rule, leg) => {
        perLeg[leg] = rule < 0 ? 0 : (duals[rule] ?? 0);
      });
      runningTotals(this.network, perLeg, ruler);
      for (let route = 0; route < prices.length; route++) {
        let perUnit = 0;
        for (let ride = firstRide[route] ?? 0; ride < (firstRide[route + 1] ?? 0); ride++) {
          perUnit += (ruler[lands[ride] ?? 0] ?? 0) - (ruler[loads[ride] ?? 0] ?? 0);
        }
        prices[route] = (prices[route] ?? 0) + perUnit * (uses[route] ?? 0);
      }
    });
  }
}

function starts(lengths: readonly number[]): Int32Array {
  let total = 0;
  return Int32Array.from([0, ...lengths.map((length) => (total += length))]);
}

/** Moves some values to the nearest that are not negative and add up to between `min` and `max`. */
function confine(values: Float64Array, from: number, to: number, min: number, max: number): void {
  let total = 0;
  for (let i = from; i < to; i++) total += Math.max(0, values[i] ?? 0);
  const wanted = Math.min(max, Math.max(min, total));
  // All are lowered alike. Those that would fall below 0 drop out, until no more do.
  let level = wanted === total ? 0 : -Infinity;
  for (let sharing = 0; wanted !== total;) {
    let sum = 0;
    let count = 0;
    for (let i = from; i < to; i++) {
      if ((values[i] ?? 0) <= level) continue;
      sum += values[i] ?? 0;
      count++;
    }
    if (count === sharing || count === 0) break;
    sharing = count;
    level = Math.max(level, (sum - wanted) / count);
  }
  for (let i = from; i < to; i++) values[i] = Math.max(0, (values[i] ?? 0) - level);
}
