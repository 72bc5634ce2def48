import { at, groupBy } from "../../common/lists";
import { TOLERANCE } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { Network, type Link, type Route } from "./network";
import { Tariff } from "./tariff";

export interface PricedRoute {
  readonly route: Route;
  readonly price: number;
}

/** One way to reach a port. */
export interface Arrival {
  readonly price: number;
  readonly days: number;
  readonly rides: number;
  readonly last: Link;
  readonly before?: Arrival;
}

/** By port: the ways there that no other matches in price, days and rides at once. */
export type Tree = ReadonlyMap<string, readonly Arrival[]>;

/** Per market: its cheapest route, if it has any. */
export function cheapestRoutes(tariff: Tariff): (PricedRoute | undefined)[] {
  const { network } = tariff;
  if (network.changes === 0) return network.markets.map((_, i) => cheapestRide(tariff, i));
  const found = network.markets.map((): PricedRoute | undefined => undefined);
  for (const { tree, markets } of trees(tariff)) {
    for (const market of markets) {
      const { destination, maxDays = Infinity } = at(network.markets, market);
      let best: Arrival | undefined;
      for (const way of tree.get(destination) ?? []) {
        if (way.days <= maxDays + TOLERANCE && way.price < (best?.price ?? Infinity)) best = way;
      }
      if (best) found[market] = { route: network.route(market, ridesOf(best)), price: best.price };
    }
  }
  return found;
}

/** Per market: whether any route serves it, whatever slots are held. */
export function marketsServed(planned: Case, markets = planned.contract.markets): boolean[] {
  return cheapestRoutes(new Tariff(new Network(planned, markets))).map(Boolean);
}

function cheapestRide(tariff: Tariff, index: number): PricedRoute | undefined {
  const { origin, destination, maxDays = Infinity } = at(tariff.network.markets, index);
  let best: Link | undefined;
  let least = Infinity;
  for (const link of tariff.network.between(origin, destination)) {
    const price = tariff.ride(link, index);
    const better = price < least || (price === least && link.legs < (best?.legs ?? 0));
    if (better && link.days <= maxDays + TOLERANCE) [best, least] = [link, price];
  }
  return best && { route: tariff.network.route(index, [best]), price: least };
}

/** One tree serves all the markets that load at one port and whose boxes pay alike. */
export function* trees(tariff: Tariff): Generator<{ tree: Tree; markets: readonly number[] }> {
  const { markets } = tariff.network;
  const alike = groupBy(markets.keys(), (index) => tariff.classOf(index));
  for (const indexes of alike.values()) {
    const first = at(indexes, 0);
    const fares = Float64Array.from(tariff.network.links, (link) => tariff.ride(link, first));
    for (const [origin, loading] of groupBy(indexes, (index) => at(markets, index).origin)) {
      const timed = loading.some((index) => at(markets, index).maxDays !== undefined);
      yield { tree: treeFrom(origin, tariff, fares, timed), markets: loading };
    }
  }
}

/**
 * Adds one ride at a time. No price is negative, so a way that comes to a port twice is matched by
 * its own first part: no route repeats a hub, or changes ship at its destination.
 */
function treeFrom(origin: string, tariff: Tariff, fares: Float64Array, timed: boolean): Tree {
  const { network, hubWeight } = tariff;
  const tree = new Map<string, Arrival[]>();
  let frontier: (Arrival | undefined)[] = [undefined];
  for (let rides = 1; rides <= network.changes + 1 && frontier.length > 0; rides++) {
    const reached = new Set<Arrival>();
    for (const before of frontier) {
      const port = before?.last.to ?? origin;
      const hub = before && network.hubs.get(port);
      const paid = (before?.price ?? 0) + hubWeight * (hub?.cost ?? 0);
      const elapsed = (before?.days ?? 0) + (hub?.days ?? 0);
      for (const [to, links] of network.leaving(port)) {
        if (to === origin) continue;
        let ways = tree.get(to) ?? [];
        for (const last of links) {
          const price = paid + (fares[last.id] ?? 0);
          const days = timed ? elapsed + last.days : 0;
          if (isMatched(ways, price, days)) continue;
          const way = { price, days, rides, last, before };
          const beaten = (old: Arrival): boolean =>
            old.rides === rides && old.price >= price && old.days >= days;
          for (const old of ways) if (beaten(old)) reached.delete(old);
          ways = [...ways.filter((old) => !beaten(old)), way];
          tree.set(to, ways);
          if (network.hubs.has(to)) reached.add(way);
        }
      }
    }
    frontier = [...reached];
  }
  return tree;
}

function isMatched(ways: readonly Arrival[], price: number, days: number): boolean {
  for (const way of ways) if (way.price <= price && way.days <= days) return true;
  return false;
}

function ridesOf({ before, last }: Arrival): Link[] {
  return [...(before ? ridesOf(before) : []), last];
}
