import type { Market } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import { figure } from "../../common/numbers";
import { COLUMNS, type NumberColumn } from "../vocabulary/columns";
import type { ContainerTypes, WeighedType } from "./container-types";
import { cellSpot, isBlank, isBlankOrZero, type Spot, textOf } from "../grid";
import { isComplete } from "../flatten/header";
import type { InputTable, Row } from "./input-table";
import type { ProblemLog } from "../problem-log";
import type { IsPort } from "../values/rotation";
import { labelKey, type Labels } from "../vocabulary/spelling";
import type { Cell } from "../workbook";

export interface MarketContext {
  readonly ports: Labels;
  readonly types: ContainerTypes;
  readonly log: ProblemLog;
  readonly isAverage: boolean;
  readonly hasCustomers: boolean;
  readonly hubs: readonly string[];
}

/** A market with the rows that it came from, for the checks that need other tables too. */
export interface MarketRows {
  readonly market: Market;
  readonly rateRow: Row;
  readonly boundRow: Row;
}

type MarketKey = Pick<Market, "origin" | "destination" | "customer"> & WeighedType;

interface Keyed<Values> {
  readonly row: Row;
  readonly key: MarketKey;
  /** A size with nothing but zeros, which may be how a formula sees a size left blank. */
  readonly isVacant: boolean;
  readonly values: Values;
}

interface KeyedRows<Values> {
  readonly table: InputTable;
  readonly byKey: ReadonlyMap<string, Keyed<Values>>;
  /** False if a row's ports or type could not be read, so that it may be any market's. */
  readonly isWhole: boolean;
}

/** Tells the ports that markets name, before any row is read in earnest. */
export function portRecogniser(tables: readonly (InputTable | undefined)[]): IsPort {
  const cells = new Set(
    tables.flatMap(
      (table) =>
        table?.rows.flatMap((row) => [
          table.cell(row, COLUMNS.origin),
          table.cell(row, COLUMNS.destination),
        ]) ?? [],
    ),
  );
  const keys = new Set([...cells].map((cell) => labelKey(textOf(cell))));
  keys.delete("");
  return (text) => keys.has(labelKey(text));
}

/** Joins each rate to its bound, in the order of the rates. Either table may be unreadable. */
export function readMarkets(
  ratesTable: InputTable | undefined,
  boundsTable: InputTable | undefined,
  context: MarketContext,
): MarketRows[] {
  const { log } = context;
  const rates =
    ratesTable && keyedRows(ratesTable, context, (row) => readRate(ratesTable, row, log));
  const bounds =
    boundsTable &&
    keyedRows(boundsTable, context, (row, label) => readBound(boundsTable, row, label, context));
  if (!rates || !bounds) return [];
  refuseUnmatched(rates, bounds, "a rate but no Max", log);
  refuseUnmatched(bounds, rates, "bounds but no rate", log);

  return [...rates.byKey].flatMap(([id, rate]) => {
    const bound = bounds.byKey.get(id);
    if (!bound || (rate.isVacant && bound.isVacant)) return [];
    const { origin, destination, type, customer, tonnes: typeTonnes } = rate.key;
    const { revenue, cost, maxDays, tonnes = typeTonnes } = rate.values;
    const { min, max } = bound.values;
    const market = {
      origin,
      destination,
      type,
      revenue,
      cost,
      tonnes,
      min,
      max,
      ...(customer !== undefined && { customer }),
      ...(maxDays !== undefined && { maxDays }),
    };
    return [{ market, rateRow: rate.row, boundRow: bound.row }];
  });
}

function readRate(
  table: InputTable,
  row: Row,
  log: ProblemLog,
): { revenue: number; cost: number; tonnes?: number; maxDays?: number } {
  const money = (column: NumberColumn): number => {
    const value = table.number(row, column) ?? 0;
    if (value < 0) {
      const message = `${column.name} is negative (${figure(value)}), and is used as it stands: profit is Revenue minus Cost. Check its sign.`;
      log.warning(table.spot(row, column), message, `negative numbers under ${column.name}`);
    }
    return value;
  };
  const [revenue, cost] = [money(COLUMNS.revenue), money(COLUMNS.cost)];
  return {
    revenue,
    cost,
    tonnes: table.positive(row, COLUMNS.tonnes),
    maxDays: table.positive(row, COLUMNS.maxDays),
  };
}

function readBound(
  table: InputTable,
  row: Row,
  label: () => string,
  { log, isAverage }: MarketContext,
): { min: number; max: number } {
  const min =
    (isAverage ? table.number(row, COLUMNS.min) : table.whole(row, COLUMNS.min, "up")) ?? 0;
  // An unreadable Max is not 0, and must not be reported as if it were.
  const max =
    (isAverage ? table.number(row, COLUMNS.max) : table.whole(row, COLUMNS.max)) ?? Infinity;
  if (min > max) {
    const message = `Min (${figure(min)}) is above Max (${figure(max)}) for ${label()}. Lower Min or raise Max.`;
    log.error(table.spot(row, COLUMNS.min), message, "markets with Min above Max");
  }
  return { min, max };
}

function keyedRows<Values>(
  table: InputTable,
  context: MarketContext,
  readValues: (row: Row, label: () => string) => Values,
): KeyedRows<Values> {
  const byKey = new Map<string, Keyed<Values>>();
  let isWhole = isComplete(table.header);
  for (const row of table.rows) {
    const sized = row.size === undefined ? undefined : sizedCells(table, row);
    if (sized?.every(isBlank)) continue;
    const key = readKey(table, row, context);
    const values = readValues(row, () => (key ? marketLabel(key) : "this market"));
    if (!key) {
      isWhole = false;
      continue;
    }
    const id = marketId(key);
    const first = byKey.get(id);
    if (first) {
      const message = `${marketLabel(key)} is also in ${table.spot(first.row, COLUMNS.origin).place}. Keep one row for each origin, destination and type.`;
      context.log.error(table.spot(row, COLUMNS.origin), message, "markets given twice");
    } else {
      byKey.set(id, { key, row, values, isVacant: sized?.every(isBlankOrZero) ?? false });
    }
  }
  return { table, byKey, isWhole };
}

function sizedCells(table: InputTable, row: Row): Cell[] {
  const columns = [...row.positions.keys()].filter(({ bySize }) => bySize);
  return columns.map((column) => table.cell(row, column));
}

export function marketId({
  origin,
  destination,
  type,
  customer = "",
}: Omit<MarketKey, "tonnes">): string {
  return `${origin}\n${destination}\n${type.name}\n${labelKey(customer)}`;
}

export function readKey(
  table: InputTable,
  row: Row,
  context: MarketContext,
): MarketKey | undefined {
  const [origin, destination] = readPorts(table, row, context.ports);
  const weighed = readType(table, row, context.types);
  if (origin === undefined || destination === undefined || !weighed) return undefined;
  if (origin === destination) {
    const message = `Origin and Destination are both ${origin}. Correct one of them, or delete the row.`;
    context.log.error(table.spot(row, COLUMNS.destination), message, "markets within one port");
    return undefined;
  }
  const isNamed = context.hasCustomers && !table.seemsBlank(row, COLUMNS.customer);
  const customer = isNamed ? textOf(table.cell(row, COLUMNS.customer)) : undefined;
  return { origin, destination, customer, type: weighed.type, tonnes: weighed.tonnes };
}

/** A row's origin and destination, each undefined if it has an error. */
export function readPorts(table: InputTable, row: Row, ports: Labels): (string | undefined)[] {
  return [COLUMNS.origin, COLUMNS.destination].map((column) => {
    const text = table.label(row, column);
    return text === undefined ? undefined : ports.labelFor(text, () => table.spot(row, column));
  });
}

function readType(table: InputTable, row: Row, types: ContainerTypes): WeighedType | undefined {
  const text = row.size ?? table.label(row, COLUMNS.type);
  const spot = (): Spot => {
    const claim = table.header.claims.find(({ size }) => size !== undefined && size === row.size);
    return claim
      ? cellSpot(table.grid, table.header.row, claim.position)
      : table.spot(row, COLUMNS.type);
  };
  return text === undefined ? undefined : types.find(text, spot);
}

function refuseUnmatched(
  own: KeyedRows<unknown>,
  other: KeyedRows<unknown>,
  lack: string,
  log: ProblemLog,
): void {
  if (!other.isWhole) return;
  for (const [id, { key, row, isVacant }] of own.byKey) {
    if (isVacant || other.byKey.has(id)) continue;
    const message = `${marketLabel(key)} has ${lack}. Add it to ${other.table.grid.name}, or delete it here. If it is there, check its spelling.`;
    log.error(own.table.spot(row, COLUMNS.origin), message, `markets with ${lack}`);
  }
}
