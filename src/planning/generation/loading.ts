import { at } from "../../common/lists";
import { TOLERANCE } from "../../common/numbers";
import { NOISE } from "../../solver/program";
import type { Flow } from "../routes/flows";
import { routeKey, type Network, type Route } from "../routes/network";
import { timesSailed } from "../rules/cargo";
import type { Prices } from "./columns";

/** An estimate of 6.95 boxes most likely means 7. */
const ALL_BUT = 0.1;

/**
 * Loads one carrier's boxes on the slots that it holds, as nearly as fits as a sketch has them.
 * Gives none where a minimum finds no room.
 */
export function loadLike(
  sketched: readonly Flow[],
  prices: Prices,
  held: readonly number[],
  wholeBoxes: boolean,
): Flow[] | undefined {
  const { tariff, gains, cheapest } = prices;
  const { markets } = tariff.network;
  const hold = new Hold(tariff.network, held, wholeBoxes);
  const known = new Set(sketched.map(({ route }) => routeKey(route)));
  const others = cheapest.flatMap((best) =>
    best && !known.has(routeKey(best.route)) ? [{ route: best.route, boxes: 0 }] : [],
  );
  const ranked = [...sketched, ...others]
    .map(({ route, boxes }) => {
      const gain = at(gains, route.market) - tariff.hubWeight * route.hubCost;
      const forRoom = tariff.route(route) - tariff.hubWeight * route.hubCost;
      return {
        route,
        boxes,
        gain,
        merit: gain / Math.max(forRoom, TOLERANCE * Math.abs(gain), Number.MIN_VALUE),
      };
    })
    .sort((a, b) => b.merit - a.merit);
  const paying = ranked.filter(({ gain }) => gain > 0);
  const asSketched = ({ route, boxes }: Flow): number =>
    (wholeBoxes ? Math.floor(boxes + ALL_BUT) : boxes) - hold.boxesOn(route);
  const leftOut = ({ route, boxes }: Flow): number => boxes - hold.boxesOn(route);

  for (const flow of ranked) hold.load(flow.route, "min", asSketched(flow));
  for (const { route } of ranked) hold.load(route, "min", Infinity);
  if (markets.some(({ min }, market) => at(hold.carried, market) < min - TOLERANCE))
    return undefined;
  for (const flow of paying) hold.load(flow.route, "max", asSketched(flow));
  // Rounding up goes first where the most was left out.
  for (const { route } of paying
    .filter((flow) => leftOut(flow) > 0)
    .sort((a, b) => leftOut(b) - leftOut(a))) {
    hold.load(route, "max", 1);
  }
  for (const { route } of paying) hold.load(route, "max", Infinity);
  return hold.flows;
}

/** The room that is left on a carrier's legs, as boxes go on board. */
class Hold {
  readonly carried: Float64Array;
  private readonly room: readonly Float64Array[];
  private readonly loaded = new Map<Route, number>();

  constructor(
    private readonly network: Network,
    held: readonly number[],
    private readonly wholeBoxes: boolean,
  ) {
    const { lines, markets, resources } = network;
    this.carried = new Float64Array(markets.length);
    this.room = resources.map((resource) =>
      Float64Array.from(
        lines.flatMap((line, index) => {
          const perSlot = resource.perSlot(line);
          return line.rotation.map(() =>
            perSlot === undefined ? Infinity : perSlot * at(held, index),
          );
        }),
      ),
    );
  }

  get flows(): Flow[] {
    return [...this.loaded].map(([route, boxes]) => ({ route, boxes }));
  }

  boxesOn(route: Route): number {
    return this.loaded.get(route) ?? 0;
  }

  /** As many boxes as fit, up to `most` and to one of the market's bounds. */
  load(route: Route, upTo: "min" | "max", most: number): void {
    const market = at(this.network.markets, route.market);
    let boxes = Math.min(most, market[upTo] - at(this.carried, route.market));
    if (boxes < TOLERANCE) return;
    const uses = this.network.resources.map((resource) => resource.perBox(market));
    const sailings = timesSailed(route);
    uses.forEach((use, kind) => {
      const room = at(this.room, kind);
      if (use === 0) return;
      for (const [leg, count] of sailings)
        boxes = Math.min(boxes, (room[leg] ?? 0) / (count * use));
    });
    if (this.wholeBoxes) boxes = Math.floor(boxes + NOISE);
    if (boxes < TOLERANCE) return;
    uses.forEach((use, kind) => {
      const room = at(this.room, kind);
      for (const [leg, count] of sailings) room[leg] = (room[leg] ?? 0) - boxes * count * use;
    });
    this.carried[route.market] = at(this.carried, route.market) + boxes;
    this.loaded.set(route, this.boxesOn(route) + boxes);
  }
}
