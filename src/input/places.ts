import { hasTable, type Tables } from "./find/tables";
import { type Source, textOf } from "./grid";
import { ProblemLog } from "./problem-log";
import { readSettings } from "./read-settings";
import { TableOpener } from "./tables/table-opener";
import { COLUMNS } from "./vocabulary/columns";
import { ALIASES, LINES, OFFERS, PROPOSALS } from "./vocabulary/schemas";
import type { Area } from "./workbook";

/** Where a table is, for whoever writes to it. Rows and columns are the sheet's own. */
export interface TablePlace {
  readonly source: Source;
  /** All that its name, Excel table or sheet covers. */
  readonly area: Area;
  readonly headerRow: number;
  /** Each column that is read, by SlotPlan's name for it. */
  readonly columns: Readonly<Record<string, number | undefined>>;
  /** The rows of data, each with its texts by column name. */
  readonly rows: readonly { readonly row: number; readonly texts: Record<string, string> }[];
  /** The row after the last row of data, and the column after the last header. */
  readonly nextRow: number;
  readonly nextColumn: number;
  /** False where it runs across. Nothing may be written to it then. */
  readonly isPlain: boolean;
}

const WRITTEN = { Aliases: ALIASES, Proposals: PROPOSALS, Lines: LINES, Offers: OFFERS };

/** Undefined where there is no such table, or only one of the planner's own by that name. */
export function placeOf(tables: Tables, name: keyof typeof WRITTEN): TablePlace | undefined {
  const table = new TableOpener(tables, new ProblemLog(), readSettings(tables)).open(
    name,
    WRITTEN[name],
  );
  if (!table?.grid.corner || !table.grid.source) return undefined;
  const { corner, range, source } = table.grid;
  const { view, header, body } = table.flat;
  const { claims, headings, bottom: headerRow } = header;
  return {
    source,
    area: {
      ...range,
      ...corner,
      row: corner.row + range.row,
      column: corner.column + range.column,
    },
    headerRow: corner.row + headerRow,
    columns: Object.fromEntries(claims.map((c) => [c.column.name, corner.column + c.position])),
    rows: table.rows.map((row) => ({
      row: corner.row + row.index,
      texts: Object.fromEntries(
        claims.map(({ column }) => [column.name, textOf(table.cell(row, column))]),
      ),
    })),
    nextRow: corner.row + (body.data.at(-1) ?? headerRow) + 1,
    nextColumn: corner.column + (headings.at(-1)?.position ?? 0) + 1,
    isPlain: !view.isAcross,
  };
}

/** The table that holds the terms. Where the case can be read, its rows are the offers, in order. */
export function termsPlace(tables: Tables): TablePlace | undefined {
  const offers = placeOf(tables, "Offers");
  return offers?.rows.length ? offers : placeOf(tables, "Lines");
}

/** The header for a new Keep column. No workbook has a column of its own by this name. */
export const KEEP_HEADER = `${COLUMNS.keep.name} as today`;

/** The name to give a new table and its sheet, where `placeOf` finds none. */
export function freeName(tables: Tables, name: "Aliases" | "Proposals"): string {
  return hasTable(tables, name) ? `SlotPlan_${name}` : name;
}
