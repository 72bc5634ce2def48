import { at, groupBy } from "../../common/lists";
import type { Route } from "../routes/network";
import type { Sketch } from "./outline";

/** A route is in doubt within this share of a box's gain of breaking even, or of the cheapest. */
const IN_DOUBT = 0.1;

export interface Core {
  readonly routes: readonly Route[];
  /** The boxes on those of them that are beyond doubt. */
  readonly settled: ReadonlyMap<Route, number>;
}

/** The routes of a sketch that are worth a search. */
export function coreOf({ flows, prices }: Sketch): Core {
  const settled = new Map<Route, number>();
  const routes = flows.flatMap((own, side) => {
    const { gains, cheapest, tariff } = at(prices, side);
    return [...groupBy(own, ({ route }) => route.market)].flatMap(([market, ofMarket]) => {
      const gain = at(gains, market);
      const doubt = IN_DOUBT * Math.abs(gain);
      const least = cheapest[market]?.price ?? 0;
      const inPlay = ofMarket
        .filter(
          ({ route, boxes }) => boxes > 0 || tariff.route(route) < Math.min(gain, least) + doubt,
        )
        .map(({ route }) => route);
      if (inPlay.length === 1 && Math.abs(gain - least) > doubt) {
        settled.set(
          at(inPlay, 0),
          at(tariff.network.markets, market)[gain > least ? "max" : "min"],
        );
      }
      return inPlay;
    });
  });
  return { routes, settled };
}
