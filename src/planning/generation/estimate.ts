import { at, sum } from "../../common/lists";
import { objectiveOf } from "../../solver/program";
import type { Clock } from "../clock";
import type { Flow } from "../routes/flows";
import { routeKey } from "../routes/network";
import type { Prices } from "./columns";
import { type Outline, type Sketch } from "./outline";
import { Saddle } from "./saddle";
import { Traffic } from "./traffic";

/** Between two looks for new routes. Early prices are rough, so the first rounds are short. */
const FIRST_ITERATIONS = 30;
const MOST_ITERATIONS = 200;
const GROWTH = 1.3;
/** It ends once what its boxes earn is this near the bound, or after so many rounds. */
const CLOSE = 3e-4;
const MOST_ROUNDS = 40;
/** An idle route stays while it is within this share of its market's worth of paying best. */
const NEARLY_AS_GOOD = 0.3;

/** Ever closer estimates of the relaxation over all routes. There is always a first. */
export function* estimates(
  outline: Outline,
  clock: Clock,
  rounds = MOST_ROUNDS,
): Generator<Sketch> {
  const { formulation, columns, ofSlots } = outline;
  const pricesAt = (duals: Float64Array): Prices[] => columns.map((own) => own.pricesAt(duals));
  const free = pricesAt(new Float64Array());
  const saddle = new Saddle(ofSlots, typicalPrice(free));
  let flows = free.map((prices) => withCheapest([], prices));
  let bound = Infinity;
  for (let round = 0; round < rounds; round++) {
    const iterations = FIRST_ITERATIONS * GROWTH ** round;
    const traffics = columns.map(
      (own, side) =>
        new Traffic(at(formulation.cargoes, side), at(flows, side), (route) => own.gainOf(route)),
    );
    saddle.run(traffics, Math.min(MOST_ITERATIONS, Math.round(iterations)), clock);
    const prices = pricesAt(saddle.duals);
    flows = traffics.map(({ routes, boxes }, side) =>
      withCheapest(
        routes.map((route, index) => ({ route, boxes: at(boxes, index) })),
        at(prices, side),
      ),
    );
    const pricedBound = saddle.bound + sum(prices, mostSurplus);
    bound = Math.min(bound, pricedBound);
    const margins = flows.map((own, side) =>
      sum(own, ({ route, boxes }) => boxes * at(columns, side).gainOf(route)),
    );
    const objective = objectiveOf(ofSlots, saddle.values) + sum(margins, (margin) => margin);
    yield { values: saddle.values.slice(), flows, prices, objective, bound, pricedBound };
    if (clock.left === 0 || Math.abs(bound - objective) <= CLOSE * Math.abs(bound)) return;
  }
}

/** Drops the idle routes that have fallen behind, and adds each market's cheapest. */
function withCheapest(flows: readonly Flow[], prices: Prices): Flow[] {
  const { cheapest, worth, tariff } = prices;
  const isInTheRunning = (market: number, price: number): boolean => {
    const { min, max } = at(tariff.network.markets, market);
    const fair = Math.min(cheapest[market]?.price ?? 0, min > 0 ? Infinity : at(worth, market));
    return max > 0 && price <= fair + NEARLY_AS_GOOD * Math.abs(at(worth, market));
  };
  const kept = flows.filter(
    ({ route, boxes }) => boxes > 0 || isInTheRunning(route.market, tariff.route(route)),
  );
  const known = new Set(kept.map(({ route }) => routeKey(route)));
  const added = cheapest.flatMap((one, market) => {
    const wanted = one && isInTheRunning(market, one.price);
    return wanted && !known.has(routeKey(one.route)) ? [{ route: one.route, boxes: 0 }] : [];
  });
  return [...kept, ...added];
}

/** The most that the markets can add once they have paid for their room. */
function mostSurplus({ tariff, worth, cheapest }: Prices): number {
  return sum(tariff.network.markets, ({ min, max }, market) => {
    const best = cheapest[market];
    if (!best) return min > 0 ? -Infinity : 0;
    const surplus = at(worth, market) - best.price;
    return surplus * (surplus > 0 ? max : min);
  });
}

/** About what a box earns on one leg. */
function typicalPrice(prices: readonly Prices[]): number {
  const perLeg = prices.flatMap(({ worth, cheapest }) =>
    cheapest.flatMap((best, market) =>
      best ? Math.abs(at(worth, market)) / sum(best.route.rides, ({ legs }) => legs) : [],
    ),
  );
  return sum(perLeg, (price) => price) / perLeg.length || 1;
}
