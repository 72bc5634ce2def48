import type { Line } from "../../contract/contract";
import { hubsThatWouldServe } from "../../contract/hubs";
import { marketLabel } from "../../contract/labels";
import { groupBy } from "../../common/lists";
import { counted, figure } from "../../common/numbers";
import type { UnknownLabel } from "../account";
import { IN_ALIASES } from "../flatten/header-checks";
import { COLUMNS } from "../vocabulary/columns";
import { quoted } from "../grid";
import type { MarketRows } from "../tables/markets";
import type { ProblemLog } from "../problem-log";
import { didYouMean, labelKey, nearest } from "../vocabulary/spelling";

import { type Cargo, labelsOf, MARKETS_LISTED } from "./markets";

/**
 * A market that no line serves is an error if it has a Min, and otherwise a warning. With hubs, only
 * a port that is in no rotation can be told here: the planner finds the routes.
 */
export function checkService(
  cargo: Cargo,
  lines: readonly Line[],
  hasHubs: boolean,
  log: ProblemLog,
): UnknownLabel[] {
  // A bit per line, so that two ports share a line if their bits overlap.
  const linesAt = new Map<string, bigint>();
  lines.forEach(({ rotation }, line) => {
    for (const port of rotation)
      linesAt.set(port, (linesAt.get(port) ?? 0n) | (1n << BigInt(line)));
  });
  const unserved = cargo.markets.filter(({ market }) => {
    const [loading, landing] = [linesAt.get(market.origin), linesAt.get(market.destination)];
    return (
      loading === undefined || landing === undefined || (!hasHubs && (loading & landing) === 0n)
    );
  });
  const [first] = unserved;
  if (first && unserved.length === cargo.markets.length) {
    const message = `No line serves any market of ${cargo.rates.grid.name}. It names ports such as ${quoted(first.market.origin)}, and the rotations such as ${quoted(lines[0]?.rotation[0] ?? "")}. Spell them alike, or say which is which ${IN_ALIASES}.`;
    log.warning(cargo.rates.headerSpot(COLUMNS.origin), message);
  }
  const strayPort = ({ market }: MarketRows): string | undefined =>
    [market.origin, market.destination].find((port) => !linesAt.has(port));
  for (const [port, markets] of groupBy(unserved, strayPort)) {
    const cause = (some: readonly MarketRows[]): string =>
      port === undefined ? whyApart(some, lines) : whyStray(port, [...linesAt.keys()]);
    reportUnserved({ ...cargo, markets }, port, cause, log);
  }
  return strayPorts({ ...cargo, markets: unserved }, [...linesAt.keys()]);
}

function whyApart(markets: readonly MarketRows[], lines: readonly Line[]): string {
  for (const { market } of markets.slice(0, MARKETS_LISTED)) {
    const [hub] = hubsThatWouldServe(lines, market);
    if (hub === undefined) continue;
    return `No line calls at both ports. One change of ship at ${hub} would serve ${market.origin} → ${market.destination}: to allow it, list ${hub} in a table named Hubs, with its Cost.`;
  }
  return "No line calls at both ports, and one change of ship would not join them.";
}

function whyStray(port: string, calls: readonly string[]): string {
  const keys = new Set(calls.map(labelKey));
  const parts = port.split(/[/,;&+]| and /);
  if (parts.length > 1 && parts.every((part) => keys.has(labelKey(part))))
    return `${quoted(port)} is several ports, whose volume may be for each or for all. Give each port a row of its own.`;
  const holder = calls.find((call) => call.split(/[^\p{L}\p{N}]+/u).includes(port));
  const hint =
    holder === undefined ? didYouMean(port, calls) : ` ${quoted(holder)} is read as one call.`;
  return `${quoted(port)} is in no rotation.${hint}`;
}

/** More than a planner would match by hand. */
const PORTS_LISTED = 100;

function strayPorts({ markets, rates }: Cargo, calls: readonly string[]): UnknownLabel[] {
  const [called, labels] = [new Set(calls), new Map<string, UnknownLabel>()];
  for (const { market, rateRow } of markets) {
    for (const [text, column] of [
      [market.origin, COLUMNS.origin],
      [market.destination, COLUMNS.destination],
    ] as const) {
      if (called.has(text) || labels.has(text) || labels.size === PORTS_LISTED) continue;
      const choices = [...new Set([nearest(text, calls) ?? [], calls].flat())];
      labels.set(text, { kind: "Port", text, ...rates.spot(rateRow, column), choices });
    }
  }
  return [...labels.values()];
}

function reportUnserved(
  { markets, rates, bounds }: Cargo,
  port: string | undefined,
  cause: (markets: readonly MarketRows[]) => string,
  log: ProblemLog,
): void {
  const columnOf = ({ market }: MarketRows): typeof COLUMNS.origin =>
    port === market.destination ? COLUMNS.destination : COLUMNS.origin;
  for (const rows of markets.filter(({ market }) => market.min > 0)) {
    const message = (): string =>
      `${marketLabel(rows.market)} has a Min of ${figure(rows.market.min)}, but cannot be carried. ${cause([rows])} Correct the port or the rotation, or set Min to 0.`;
    log.error(bounds.spot(rows.boundRow, columnOf(rows)), message, "unserved markets with a Min");
  }
  const optional = markets.filter(({ market }) => market.min === 0);
  const [first] = optional;
  if (!first) return;
  const message = (): string =>
    `${cause(optional)} Nothing will be carried in ${counted(optional.length, "market")}: ${labelsOf(optional)}.`;
  const kind = port === undefined ? undefined : "ports that are in no rotation";
  log.warning(rates.spot(first.rateRow, columnOf(first)), message, kind);
}
