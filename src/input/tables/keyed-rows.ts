import { listedBriefly } from "../../common/phrases";
import { marketLabel } from "../../contract/labels";
import type { Row } from "../flatten/flatten";
import { isComplete } from "../flatten/header";
import { IN_ALIASES } from "../flatten/header-checks";
import { quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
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

/** A row with the market that it is about. */
interface Keyed<Values> {
  readonly row: Row;
  readonly key: MarketKey & WeighedType;
  /** Its place among the rows that are kept. */
  readonly place: number;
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

export function keyedRows<Values>(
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
    const keyed = { key, row, values, place: rows.length, isVacant: presence === "vacant" };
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
    : `Keep one row for each origin, destination and type, or tell them apart in a Customer or Kind column.`;
}

/** Pairs each rate with its bounds, in the order of the rates, and reports any that lacks the other. */
export function joined<Rate, Bound>(
  rates: KeyedRows<Rate>,
  bounds: KeyedRows<Bound>,
  log: ProblemLog,
): { rate: Keyed<Rate>; bound: Keyed<Bound> }[] {
  const boundsOf = rates.rows.map((): Keyed<Bound>[] => []);
  const refuse = (
    own: KeyedRows<unknown>,
    { key, row, isVacant }: Keyed<unknown>,
    other: KeyedRows<unknown>,
    lack: string,
  ): void => {
    if (isVacant || !other.isWhole) return;
    const group = [key.origin, key.destination].find((port) => /[/,;&+]/.test(port));
    const remedy =
      group === undefined
        ? `Add it to ${other.table.grid.name}, or delete it here. If it is there, check its spelling.`
        : `If ${quoted(group)} is several ports, give each a row of its own. Otherwise add it to ${other.table.grid.name}.`;
    const message = (): string => `${marketLabel(key)} has ${lack}. ${remedy}`;
    log.error(own.table.spot(row, COLUMNS.origin), message, `markets with ${lack}`);
  };
  const unmatched: Keyed<Bound>[] = [];
  for (const bound of bounds.rows) {
    const matches = rates.index.find(bound.key, bounds.table);
    for (const rate of matches) boundsOf[rate.place]?.push(bound);
    if (matches.length === 0) unmatched.push(bound);
    if (matches.length > 1) refuseSharedBound(bounds.table, bound, matches, log);
  }
  for (const rate of rates.rows)
    if (boundsOf[rate.place]?.length === 0) refuse(rates, rate, bounds, "a rate but no Max");
  for (const bound of unmatched) refuse(bounds, bound, rates, "bounds but no rate");

  const pairs = [];
  for (const rate of rates.rows) {
    for (const bound of boundsOf[rate.place] ?? [])
      if (!(rate.isVacant && bound.isVacant)) pairs.push({ rate, bound });
  }
  return pairs;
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
