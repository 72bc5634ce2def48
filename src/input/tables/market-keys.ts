import type { Market } from "../../contract/contract";
import type { Row } from "../flatten/flatten";
import { isBlank, isBlankOrZero, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import { containerCode } from "../vocabulary/container-codes";
import type { Labels } from "../vocabulary/spelling";
import { NOT_OFFERED } from "../vocabulary/signals";
import type { Cell } from "../workbook";
import type { ContainerTypes, WeighedType } from "./container-types";
import type { InputTable } from "./input-table";
import type { Ports } from "./ports";

export interface MarketContext {
  readonly ports: Ports;
  readonly types: ContainerTypes;
  readonly customers: Labels;
  readonly log: ProblemLog;
  /** Min and Max may be fractions. */
  readonly isAverage: boolean;
}

/** What tells one market from another. */
export type MarketKey = Pick<Market, "origin" | "destination" | "type" | "customer">;

/** Undefined where a port or the type has an error. */
export function readKey(
  table: InputTable,
  row: Row,
  context: MarketContext,
): (MarketKey & WeighedType) | undefined {
  const origin = context.ports.inCell(table, row, COLUMNS.origin);
  const destination = context.ports.inCell(table, row, COLUMNS.destination);
  const weighed = context.types.inRow(table, row);
  if (origin === undefined || destination === undefined || !weighed) return undefined;
  if (origin === destination) {
    const message = `Origin and Destination are both ${origin}. Correct one of them, or delete the row.`;
    context.log.error(table.spot(row, COLUMNS.destination), message, "markets within one port");
    return undefined;
  }
  const typed = table.text(row, COLUMNS.customer);
  const customer =
    typed === undefined
      ? undefined
      : context.customers.labelFor(typed, () => table.spot(row, COLUMNS.customer));
  return { origin, destination, customer, type: weighed.type, tonnes: weighed.tonnes };
}

/**
 * Where sizes or weeks stand side by side, one may be left out of a row. It is `vacant` where it has
 * nothing but zeros, which is how a formula sees blanks.
 */
export function presenceOf(table: InputTable, row: Row): "there" | "vacant" | "left out" {
  if (!row.layout.giver) return "there";
  const cells = [...row.layout.claims].flatMap(([column, { given }]) =>
    given ? [table.cell(row, column)] : [],
  );
  const isLeftOut = (cell: Cell): boolean =>
    isBlank(cell) || (typeof cell === "string" && NOT_OFFERED.test(textOf(cell)));
  if (cells.every(isLeftOut)) return "left out";
  return cells.every((cell) => isLeftOut(cell) || isBlankOrZero(cell) || textOf(cell) === "0")
    ? "vacant"
    : "there";
}

/** Finds the markets that a row of another table is about. */
export class MarketIndex<Item extends { readonly key: MarketKey }> {
  private readonly byOrigin = new Map<string, Map<string, Map<string, Item>>>();

  /** The item that is already there under the same key, if there is one. */
  add(item: Item): Item | undefined {
    const { origin, destination } = item.key;
    const pair = entryIn(entryIn(this.byOrigin, origin), destination);
    const id = idInPair(item.key);
    const first = pair.get(id);
    if (!first) pair.set(id, item);
    return first;
  }

  /** A table that has no column for the customer, or for the kind of box, is about any. */
  find(key: MarketKey, table: InputTable): Item[] {
    const pair = this.byOrigin.get(key.origin)?.get(key.destination);
    const exact = pair?.get(idInPair(key));
    if (exact) return [exact];
    const namesKind =
      table.has(COLUMNS.kind) ||
      table.has(COLUMNS.reeferCargo) ||
      table.rows.at(-1)?.section !== undefined;
    const namesCustomer = table.has(COLUMNS.customer);
    return [...(pair?.values() ?? [])].filter(
      ({ key: { type, customer } }) =>
        (type === key.type ||
          (!namesKind &&
            type.name.startsWith(`${key.type.name} `) &&
            containerCode(key.type.name)?.teu === type.teu)) &&
        (!namesCustomer || customer === undefined || customer === key.customer),
    );
  }
}

function idInPair({ type, customer }: MarketKey): string {
  return customer === undefined ? type.name : `${type.name}\n${customer}`;
}

function entryIn<Value>(maps: Map<string, Map<string, Value>>, key: string): Map<string, Value> {
  let map = maps.get(key);
  if (!map) maps.set(key, (map = new Map<string, Value>()));
  return map;
}
