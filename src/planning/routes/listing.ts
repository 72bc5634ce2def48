import { at, groupBy } from "../../common/lists";
import { TOLERANCE } from "../../common/numbers";
import { trees, type Tree } from "./cheapest";
import type { Link, Network, Route } from "./network";
import { Tariff } from "./tariff";

/** Dead ends take time too: a listing gives up after this many steps for each leg that it may hold. */
const STEPS_PER_LEG = 20;

/** Every route, unless their legs add up to more than `mostLegs`. */
export function allRoutes(network: Network, mostLegs = Infinity): Route[] | undefined {
  return routesWithin(new Tariff(network), () => Infinity, mostLegs);
}

/** Every route whose price is within its market's allowance, by line and then by market. */
export function routesWithin(
  tariff: Tariff,
  allowance: (market: number) => number,
  mostLegs: number,
): Route[] | undefined {
  const { network, hubWeight } = tariff;
  const arriving = groupBy(network.changes > 0 ? network.links : [], (link) => link.to);
  const routes: Route[] = [];
  let legsLeft = mostLegs;
  let stepsLeft = STEPS_PER_LEG * mostLegs;

  // It works back from the destination, since the tree knows the least that the rest can cost.
  const list = (index: number, tree?: Tree): void => {
    const market = at(network.markets, index);
    const { origin, destination, maxDays = Infinity } = market;
    const extend = (port: string, after: readonly Link[], money: number, days: number): void => {
      const mayChange = after.length < network.changes;
      for (const link of mayChange ? (arriving.get(port) ?? []) : network.between(origin, port)) {
        if (--stepsLeft < 0 || legsLeft < 0) return;
        const hub = link.from === origin ? undefined : network.hubs.get(link.from);
        const moneyLeft = money - tariff.ride(link, index) - hubWeight * (hub?.cost ?? 0);
        const daysLeft = days - link.days - (hub?.days ?? 0);
        if (moneyLeft < 0 || daysLeft < 0) continue;
        if (link.from === origin) {
          const rides = [link, ...after];
          routes.push(network.route(index, rides));
          for (const { legs } of rides) legsLeft -= legs;
        } else if (hub && !after.some(({ to }) => to === hub.port) && hub.port !== destination) {
          const ridesLeft = network.changes - after.length;
          const reachable = tree
            ?.get(hub.port)
            ?.some(
              (way) => way.rides <= ridesLeft && way.price <= moneyLeft && way.days <= daysLeft,
            );
          if (reachable) extend(hub.port, [link, ...after], moneyLeft, daysLeft);
        }
      }
    };
    if (market.max > 0) extend(destination, [], allowance(index), maxDays + TOLERANCE);
  };

  const groups =
    network.changes > 0 ? trees(tariff) : [{ tree: undefined, markets: network.markets.keys() }];
  for (const { tree, markets } of groups) {
    for (const market of markets) list(market, tree);
    if (legsLeft < 0 || stepsLeft < 0) return undefined;
  }
  return routes.sort((a, b) => at(a.rides, 0).line - at(b.rides, 0).line || a.market - b.market);
}
