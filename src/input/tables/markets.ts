import { figure, significant } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import type { Market } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import type { Row } from "../flatten/flatten";
import { isComplete } from "../flatten/header";
import { IN_ALIASES } from "../flatten/header-checks";
import { quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
import type { NumberColumn } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import type { WeighedType } from "./container-types";
import type { InputTable } from "./input-table";
import {
  type MarketContext,
  MarketIndex,
  type MarketKey,
  presenceOf,
  readKey,
} from "./market-keys";

/** A market with the rows that it came from, for the checks that need other tables too. */
export interface MarketRows {
  readonly market: Market;
  readonly rateRow: Row;
  readonly boundRow: Row;
}

type Rate = Pick<Market, "revenue" | "cost" | "maxDays"> & { readonly tonnes?: number };
type Bound = Pick<Market, "min" | "max">;

interface Keyed<Values> {
  readonly row: Row;
  readonly key: MarketKey & WeighedType;
  readonly isVacant: boolean;
  readonly values: Values;
}

interface KeyedRows<Values> {
  readonly table: InputTable;
  readonly rows: readonly Keyed<Values>[];
  readonly index: MarketIndex<Keyed<Values>>;
  /** False if a row's ports or type could not be read, so that it may be any market's. */
  readonly isWhole: boolean;
}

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
  return rates && bounds ? joined(rates, bounds, log) : [];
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
  return {
    revenue: revenue ?? significant(margin + (cost ?? 0)),
    cost: cost ?? (revenue === undefined ? 0 : significant(revenue - margin)),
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

function keyedRows<Values>(
  table: InputTable,
  context: MarketContext,
  readValues: (row: Row, key: MarketKey | undefined) => Values,
): KeyedRows<Values> {
  const [rows, index] = [[] as Keyed<Values>[], new MarketIndex<Keyed<Values>>()];
  let isWhole = isComplete(table.flat.header);
  for (const row of table.rows) {
    const presence = presenceOf(table, row);
    if (presence === "left out") continue;
    const key = readKey(table, row, context);
    const values = readValues(row, key);
    isWhole &&= key !== undefined;
    if (!key) continue;
    const keyed = { key, row, values, isVacant: presence === "vacant" };
    const first = index.add(keyed);
    if (!first) rows.push(keyed);
    else {
      const message = (): string =>
        `${marketLabel(key)} is also in ${table.spot(first.row, COLUMNS.origin).place}. ${remedyForTwins(table, first.row, row)}`;
      context.log.error(table.spot(row, COLUMNS.origin), message, "markets given twice");
    }
  }
  return { table, rows, index, isWhole };
}

/** Two rows for one market often differ in a column that is not read, such as Service. */
function remedyForTwins({ flat: { view, header } }: InputTable, one: Row, other: Row): string {
  const telling = header.headings.find(({ position, meaning }) => {
    const [first, second] = [view.cell(one.index, position), view.cell(other.index, position)];
    return (
      !meaning &&
      textOf(first) !== textOf(second) &&
      !(typeof first === "number" && isFigure(second))
    );
  });
  return telling
    ? `The rows differ under ${quoted(telling.text)}, which is not read: cargo may go on any line that serves it. Add their volumes up in one row, or to plan them apart, say that this column means Customer ${IN_ALIASES}.`
    : `Keep one row for each origin, destination and type, or tell them apart in a Customer column.`;
}

function joined(rates: KeyedRows<Rate>, bounds: KeyedRows<Bound>, log: ProblemLog): MarketRows[] {
  const boundsOf = new Map<Keyed<Rate>, Keyed<Bound>[]>();
  const refuse = (
    own: KeyedRows<unknown>,
    { key, row, isVacant }: Keyed<unknown>,
    other: KeyedRows<unknown>,
    lack: string,
  ): void => {
    if (isVacant || !other.isWhole) return;
    const message = (): string =>
      `${marketLabel(key)} has ${lack}. Add it to ${other.table.grid.name}, or delete it here. If it is there, check its spelling.`;
    log.error(own.table.spot(row, COLUMNS.origin), message, `markets with ${lack}`);
  };
  const unmatched: Keyed<Bound>[] = [];
  for (const bound of bounds.rows) {
    const matches = rates.index.find(bound.key, bounds.table);
    for (const rate of matches) {
      const own = boundsOf.get(rate);
      if (own) own.push(bound);
      else boundsOf.set(rate, [bound]);
    }
    if (matches.length === 0) unmatched.push(bound);
    if (matches.length > 1) refuseSharedBound(bounds.table, bound, matches, log);
  }
  for (const rate of rates.rows)
    if (!boundsOf.has(rate)) refuse(rates, rate, bounds, "a rate but no Max");
  for (const bound of unmatched) refuse(bounds, bound, rates, "bounds but no rate");

  return rates.rows.flatMap((rate) =>
    (boundsOf.get(rate) ?? [])
      .filter((bound) => !(rate.isVacant && bound.isVacant))
      .map((bound) => ({
        market: marketOf(rate.key, rate.values, bound.values, bound.key.customer),
        rateRow: rate.row,
        boundRow: bound.row,
      })),
  );
}

/** A row that may be about any of several markets. */
export function refuseSharedBound(
  table: InputTable,
  { key, row }: { readonly key: MarketKey; readonly row: Row },
  matches: readonly { readonly key: MarketKey }[],
  log: ProblemLog,
): void {
  const names = matches.map((match) => match.key.customer ?? match.key.type.name);
  const column = matches.some((match) => match.key.customer !== undefined)
    ? "a Customer column"
    : "the kind of box";
  const message = (): string =>
    `${marketLabel(key)} has rates for ${listedBriefly(names)}, and this row does not say whose it is. Add ${column} to ${table.grid.name}, with a row for each.`;
  log.error(table.spot(row, COLUMNS.origin), message, "rows that fit several markets");
}
