import type { Line } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import { at, groupBy } from "../../common/lists";
import { counted, figure } from "../../common/numbers";
import { COLUMNS } from "../vocabulary/columns";
import { quoted } from "../grid";
import type { InputTable } from "../tables/input-table";
import type { MarketRows } from "../tables/markets";
import type { ProblemLog } from "../problem-log";
import { didYouMean } from "../vocabulary/spelling";

/** One side's markets, with the tables that they came from. */
export interface Cargo {
  readonly markets: readonly MarketRows[];
  readonly rates: InputTable;
  readonly bounds: InputTable;
}

const MARKETS_LISTED = 5;

function labelsOf(markets: readonly MarketRows[]): string {
  const labels = markets.slice(0, MARKETS_LISTED).map(({ market }) => marketLabel(market));
  const more = markets.length - labels.length;
  return [...labels, ...(more > 0 ? [`and ${figure(more)} more`] : [])].join("; ");
}

export function warnOfClosedMarkets({ markets, bounds }: Cargo, log: ProblemLog): void {
  const closed = markets.filter(({ market }) => market.max === 0 && market.min === 0);
  const [first] = closed;
  if (!first) return;
  const message = `Max is 0 for ${counted(closed.length, "market")}, where nothing will be carried: ${labelsOf(closed)}. Raise it if there is cargo.`;
  log.warning(bounds.spot(first.boundRow, COLUMNS.max), message);
}

/** A market that no line serves is an error if it has a Min, and otherwise a warning. */
export function checkService(cargo: Cargo, lines: readonly Line[], log: ProblemLog): void {
  // A bit per line, so that two ports share a line if their bits overlap.
  const linesAt = new Map<string, bigint>();
  lines.forEach(({ rotation }, line) => {
    for (const port of rotation)
      linesAt.set(port, (linesAt.get(port) ?? 0n) | (1n << BigInt(line)));
  });
  const unserved = cargo.markets.filter(
    ({ market }) =>
      ((linesAt.get(market.origin) ?? 0n) & (linesAt.get(market.destination) ?? 0n)) === 0n,
  );
  const strayPort = ({ market }: MarketRows): string | undefined =>
    [market.origin, market.destination].find((port) => !linesAt.has(port));

  for (const [port, markets] of groupBy(unserved, strayPort)) {
    const cause = (): string =>
      port === undefined
        ? "No line calls at both ports, and cargo is not transhipped."
        : `${quoted(port)} is in no rotation.${didYouMean(port, linesAt.keys())}`;
    reportUnserved({ ...cargo, markets }, port, cause, log);
  }
}

function reportUnserved(
  { markets, rates, bounds }: Cargo,
  port: string | undefined,
  cause: () => string,
  log: ProblemLog,
): void {
  const columnOf = ({ market }: MarketRows): typeof COLUMNS.origin =>
    port === market.destination ? COLUMNS.destination : COLUMNS.origin;
  for (const rows of markets.filter(({ market }) => market.min > 0)) {
    const message = (): string =>
      `${marketLabel(rows.market)} has a Min of ${figure(rows.market.min)}, but cannot be carried. ${cause()} Correct the port or the rotation, or set Min to 0.`;
    log.error(bounds.spot(rows.boundRow, columnOf(rows)), message, "unserved markets with a Min");
  }
  const optional = markets.filter(({ market }) => market.min === 0);
  const [first] = optional;
  if (!first) return;
  const message = (): string =>
    `${cause()} Nothing will be carried in ${counted(optional.length, "market")}: ${labelsOf(optional)}.`;
  const kind = port === undefined ? undefined : "ports that are in no rotation";
  log.warning(rates.spot(first.rateRow, columnOf(first)), message, kind);
}

/** A weight limit means nothing unless the boxes have weights. */
export function checkWeights(
  { markets, rates }: Cargo,
  lines: readonly Line[],
  linesTable: InputTable,
  log: ProblemLog,
): void {
  const limited = lines.findIndex(({ tonnesPerTeu }) => tonnesPerTeu !== undefined);
  const weightless = markets.filter(({ market }) => market.tonnes === 0);
  const [first] = weightless;
  if (limited < 0 || !first) return;
  const remedy = `Give Tonnes in ContainerTypes or in ${rates.grid.name}`;
  if (weightless.length === markets.length) {
    const { name, tonnesPerTeu = 0 } = at(lines, limited);
    const message = `${name} has a weight limit (Tonnes per TEU is ${figure(tonnesPerTeu)}), but no box in ${rates.grid.name} has a weight. ${remedy}, or clear the limit.`;
    log.error(linesTable.spot(at(linesTable.rows, limited), COLUMNS.tonnesPerTeu), message);
  } else {
    const message = `The boxes of ${counted(weightless.length, "market")} have no weight, and count as 0 tonnes against the weight limits: ${labelsOf(weightless)}. ${remedy}.`;
    log.warning(
      rates.spot(first.rateRow, rates.has(COLUMNS.tonnes) ? COLUMNS.tonnes : COLUMNS.type),
      message,
    );
  }
}
