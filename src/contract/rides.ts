import type { Case } from "./contract";
import { changesOfShip } from "./hubs";
import type { PortPair } from "./passages";

/** The rides on one line that make up a market's whole way, or that start or end at a hub. */
export function rideFinder(
  planned: Case,
  markets: readonly PortPair[],
): (rotation: readonly string[]) => PortPair[] {
  const { hubs = [] } = planned.contract;
  const hubPorts = new Set(changesOfShip(planned) > 0 ? hubs.map(({ port }) => port) : []);
  const wanted = new Map<string, Set<string>>();
  for (const { origin, destination } of markets) {
    wanted.set(origin, (wanted.get(origin) ?? new Set<string>()).add(destination));
  }
  return (rotation) => {
    const ports = [...new Set(rotation)];
    return ports.flatMap((origin) => {
      const direct = wanted.get(origin);
      const isHub = hubPorts.has(origin);
      if (!direct && !isHub) return [];
      return ports
        .filter((port) => port !== origin && (isHub || hubPorts.has(port) || direct?.has(port)))
        .map((destination) => ({ origin, destination }));
    });
  };
}

/** Memory grows with the rides, so a contract that has too many is refused before it is planned. */
export function hasMoreRidesThan(most: number, planned: Case): boolean {
  const ridesOn = rideFinder(planned, planned.contract.markets);
  let rides = 0;
  return planned.contract.lines.some(({ rotation }) => (rides += ridesOn(rotation).length) > most);
}
