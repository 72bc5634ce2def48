import { figure, significant } from "../../common/numbers";
import type { Market } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import type { Row } from "../flatten/flatten";
import type { ProblemLog } from "../problem-log";
import type { NumberColumn } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import type { WeighedType } from "./container-types";
import type { InputTable } from "./input-table";
import { joined, keyedRows } from "./keyed-rows";
import type { MarketContext, MarketKey } from "./market-keys";

/** A market with the rows that it came from, for the checks that need other tables too. */
export interface MarketRows {
  readonly market: Market;
  readonly rateRow: Row;
  readonly boundRow: Row;
}

type Rate = Pick<Market, "revenue" | "cost" | "maxDays"> & { readonly tonnes?: number };
type Bound = Pick<Market, "min" | "max">;

/** Joins each rate to its bounds, in the order of the rates. Either table may be unreadable. */
export function readMarkets(
  ratesTable: InputTable | undefined,
  boundsTable: InputTable | undefined,
  context: MarketContext,
): MarketRows[] {
  const { log } = context;
  if (ratesTable && ratesTable === boundsTable) {
    const { rows } = keyedRows(
      ratesTable,
      context,
      (row, key) =>
        [readRate(ratesTable, row, key, log), readBound(ratesTable, row, key, context)] as const,
    );
    return rows
      .filter(({ isVacant }) => !isVacant)
      .map(({ row, key, values }) => ({
        market: marketOf(key, ...values),
        rateRow: row,
        boundRow: row,
      }));
  }
  const rates =
    ratesTable && keyedRows(ratesTable, context, (row, key) => readRate(ratesTable, row, key, log));
  context.types.settle();
  const bounds =
    boundsTable &&
    keyedRows(boundsTable, context, (row, key) => readBound(boundsTable, row, key, context));
  return (rates && bounds ? joined(rates, bounds, log) : []).map(({ rate, bound }) => ({
    market: marketOf(rate.key, rate.values, bound.values, bound.key.customer),
    rateRow: rate.row,
    boundRow: bound.row,
  }));
}

function marketOf(
  key: MarketKey & WeighedType,
  rate: Rate,
  { min, max }: Bound,
  customer = key.customer,
): Market {
  const { origin, destination, type } = key;
  const { revenue, cost, maxDays, tonnes = key.tonnes } = rate;
  const market = { origin, destination, type, revenue, cost, tonnes, min, max };
  if (customer === undefined && maxDays === undefined) return market;
  return {
    ...market,
    ...(customer !== undefined && { customer }),
    ...(maxDays !== undefined && { maxDays }),
  };
}

function readRate(table: InputTable, row: Row, key: MarketKey | undefined, log: ProblemLog): Rate {
  const teu = key?.type.teu;
  const money = (column: NumberColumn): number | undefined => {
    const value = row.layout.claims.has(column) ? (table.number(row, column, teu) ?? 0) : undefined;
    if (value !== undefined && value < 0 && column !== COLUMNS.contribution) {
      const message = `${column.name} is negative (${figure(value)}), and is used as it stands: profit is Revenue minus Cost. Check its sign.`;
      log.warning(table.spot(row, column), message, `negative numbers under ${column.name}`);
    }
    return value;
  };
  const [revenue, cost, margin = 0] = [
    money(COLUMNS.revenue),
    money(COLUMNS.cost),
    money(COLUMNS.contribution),
  ];
  const plus = (base: number, column: NumberColumn): number =>
    row.layout.claims.has(column) ? significant(base + table.total(row, column, teu)) : base;
  return {
    revenue: plus(revenue ?? significant(margin + (cost ?? 0)), COLUMNS.surcharge),
    cost: plus(
      cost ?? (revenue === undefined ? 0 : significant(revenue - margin)),
      COLUMNS.furtherCost,
    ),
    tonnes: table.positive(row, COLUMNS.tonnes, teu),
    maxDays: table.positive(row, COLUMNS.maxDays),
  };
}

/** A number of boxes, which is rounded unless boxes are averages. */
export function boxesIn(
  table: InputTable,
  row: Row,
  column: NumberColumn,
  key: MarketKey | undefined,
  { isAverage }: MarketContext,
): number | undefined {
  const teu = key?.type.teu;
  return isAverage
    ? table.number(row, column, teu)
    : table.whole(row, column, column === COLUMNS.min ? "up" : "down", teu);
}

function readBound(
  table: InputTable,
  row: Row,
  key: MarketKey | undefined,
  context: MarketContext,
): Bound {
  const min = boxesIn(table, row, COLUMNS.min, key, context) ?? 0;
  // An unreadable Max is not 0, and must not be reported as if it were.
  const max = boxesIn(table, row, COLUMNS.max, key, context) ?? Infinity;
  if (min > max) {
    const message = `Min (${figure(min)}) is above Max (${figure(max)}) for ${key ? marketLabel(key) : "this market"}. Lower Min or raise Max.`;
    context.log.error(table.spot(row, COLUMNS.min), message, "markets with Min above Max");
  }
  return { min, max };
}
