import type { Line } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import { at } from "../../common/lists";
import { counted, figure } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import { COLUMNS } from "../vocabulary/columns";
import type { InputTable } from "../tables/input-table";
import type { MarketRows } from "../tables/markets";
import type { ProblemLog } from "../problem-log";

/** One side's markets, with the tables that they came from. */
export interface Cargo {
  readonly markets: readonly MarketRows[];
  readonly rates: InputTable;
  readonly bounds: InputTable;
}

export const MARKETS_LISTED = 5;

export function labelsOf(markets: readonly MarketRows[]): string {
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

/** Max days counts the days of a route, which only Leg days can give. */
export function checkMaxDays(
  { markets, rates }: Cargo,
  lines: readonly Line[],
  log: ProblemLog,
): void {
  const limited = markets.find(({ market }) => market.maxDays !== undefined);
  const untimed = lines.filter(({ legDays }) => !legDays).map(({ name }) => name);
  if (!limited || untimed.length === 0) return;
  const message = `Max days is ${figure(limited.market.maxDays ?? 0)}, but there are no Leg days for ${listedBriefly(untimed)}, so a route's days cannot be counted. Give Leg days for every line in Lines, or clear Max days.`;
  log.error(rates.spot(limited.rateRow, COLUMNS.maxDays), message);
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
