import { at } from "../common/lists";
import { type Format, formatter } from "./formats";
import type { Value } from "./sheet";

export interface Column {
  readonly header: string;
  readonly format: Format;
}

/** Every row has a value for every column. */
export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Value[])[];
  /** Where figures run across the table: one per row, in place of the columns' formats. */
  readonly rowFormats?: readonly Format[];
}

/** A column, and how to fill it. Undefined is a blank. */
export type Field<Item> = readonly [
  header: string,
  format: Format,
  value: (item: Item) => Value | undefined,
];

export function tableOf<Item>(items: readonly Item[], fields: readonly Field<Item>[]): Table {
  return {
    columns: fields.map(([header, format]) => ({ header, format })),
    rows: items.map((item) => fields.map(([, , value]) => value(item) ?? "")),
  };
}

export function columnValues({ rows }: Table, column: number): Value[] {
  return rows.map((row) => at(row, column));
}

/** The table under its header, as a formula spills it. */
export function withHeader({ columns, rows }: Table): Value[][] {
  return [columns.map(({ header }) => header), ...rows.map((row) => [...row])];
}

/** The rows as a sheet shows them, for the pane and the terminal. */
export function displayRows(table: Table): string[][] {
  const { columns, rows, rowFormats } = table;
  if (rowFormats) return rows.map((row, index) => row.map(formatter(at(rowFormats, index), row)));
  const shown = columns.map(({ format }, column) => formatter(format, columnValues(table, column)));
  return rows.map((row) => row.map((value, column) => at(shown, column)(value)));
}
