import type { Case } from "./contract";
import type { PortPair, Loop } from "./passages";

/** The most changes of ship that a box may make. It uses no hub twice. */
export function changesOfShip({ contract: { hubs = [] }, settings }: Case): number {
  return Math.min(hubs.length, settings.transhipments ?? 1);
}

/** The ports at which one change of ship would join a pair, those with the most lines first. */
export function hubsThatWouldServe(
  lines: readonly Loop[],
  { origin, destination }: PortPair,
): string[] {
  const reachedFrom = (port: string): Set<string> =>
    new Set(lines.flatMap(({ rotation }) => (rotation.includes(port) ? rotation : [])));
  const callers = (port: string): number =>
    lines.filter(({ rotation }) => rotation.includes(port)).length;
  const onward = reachedFrom(destination);
  return [...reachedFrom(origin)]
    .filter((port) => onward.has(port) && port !== origin && port !== destination)
    .sort((a, b) => callers(b) - callers(a));
}
