import { contains } from "../addresses";
import { findHeader, isComplete } from "../flatten/header";
import { View } from "../flatten/view";
import { blockSpot, type Grid, type Spot, textOf } from "../grid";
import { COLUMNS } from "../vocabulary/columns";
import { CONTRACT_SCHEMAS, OFFERS, PROPOSALS } from "../vocabulary/schemas";
import { settingNamed } from "../vocabulary/settings";
import { ANY_TOTAL } from "../vocabulary/words";
import type { Area, Block, Catalogue } from "../workbook";
import { type Cluster, clustersIn } from "./blocks";

/** Figures that stand in no table. Their values are left out, so that they may change freely. */
export interface Stray extends Spot {
  readonly isOneRow: boolean;
  /** The table whose header it has, if any. */
  readonly resembles?: string;
  /** The lines or the port pairs in its first rows, to tell more data from a copy. */
  readonly labels: readonly (readonly string[])[];
}

/** How much is looked at: around the tables on their own sheets, and at the top of any other. */
const AROUND = { rowCount: 100, columnCount: 60 };
const AT_TOP = { rowCount: 20, columnCount: 30 };
const MOST_SHEETS = 50;
const MOST_STRAYS = 50;
const ROWS_SAMPLED = 30;

/** The areas in which to look for strays, given those that the tables take. */
export function areasAround({ sheets }: Catalogue, tables: readonly Area[]): Area[] {
  const others = sheets.filter(
    ({ name }) => !name.startsWith("SlotPlan ") && !tables.some(({ sheet }) => sheet === name),
  );
  return sheets.flatMap((sheet) => {
    const { used } = sheet;
    const own = tables.filter((area) => area.sheet === sheet.name);
    if (!used || (own.length === 0 && !others.slice(0, MOST_SHEETS).includes(sheet))) return [];
    const [bottom, right] = [used.row + used.rowCount, used.column + used.columnCount];
    if (
      own.some(
        (area) => contains(area, used.row, used.column) && contains(area, bottom - 1, right - 1),
      )
    )
      return [];
    const { rowCount, columnCount } = own.length > 0 ? AROUND : AT_TOP;
    const ends = own
      .map((area) => area.row + area.rowCount)
      .filter((end) => end >= used.row + rowCount && end < bottom);
    return [...new Set([used.row, ...ends])].map((row) => ({
      ...used,
      row,
      rowCount: Math.min(rowCount, bottom - row),
      columnCount: Math.min(columnCount, used.columnCount),
    }));
  });
}

/** On a sheet that holds no table, only what resembles one counts. */
export function straysAround(area: Area, rows: Grid["rows"], tables: readonly Area[]): Stray[] {
  const own = tables.filter(({ sheet }) => sheet === area.sheet);
  const grid = { name: area.sheet, rows, range: { ...area, row: 0, column: 0 }, corner: area };
  const isTaken = (row: number, column: number): boolean =>
    own.some((table) => contains(table, area.row + row, area.column + column));
  return straysIn(grid, isTaken).filter(
    ({ resembles }) => own.length > 0 || resembles !== undefined,
  );
}

export function straysIn(grid: Grid, isTaken: (row: number, column: number) => boolean): Stray[] {
  return clustersIn(grid, isTaken)
    .filter(
      ({ row, rowCount }) =>
        rowCount > 1 || !grid.rows[row]?.some((cell) => ANY_TOTAL.test(textOf(cell))),
    )
    .slice(0, MOST_STRAYS)
    .map((cluster) => ({
      ...spotOf(grid, cluster),
      isOneRow: cluster.rowCount === 1 || cluster.figures === 1,
      ...resemblance(grid, cluster),
    }));
}

function spotOf(grid: Grid, { row, column, rowCount, columnCount }: Cluster): Spot {
  const spot = blockSpot(grid, { row, column, rowCount, columnCount });
  return grid.corner ? spot : { place: `${spot.place}, from row ${row + 1}, column ${column + 1}` };
}

function resemblance(
  { name, rows }: Grid,
  { row, column, rowCount, columnCount }: Block,
): Pick<Stray, "resembles" | "labels"> {
  if (rowCount < 2 || columnCount < 2) return { labels: [] };
  const head = rows
    .slice(row, row + Math.min(rowCount, ROWS_SAMPLED))
    .map((cells) => cells.slice(column, column + columnCount));
  const view = new View({ name, rows: head, range: { row: 0, column: 0, rowCount, columnCount } });
  for (const schema of CONTRACT_SCHEMAS) {
    const header = findHeader(view, { schema });
    const needsFigures = schema === OFFERS || schema === PROPOSALS;
    if (
      !header ||
      !isComplete(header) ||
      (needsFigures && !header.claims.some((claim) => claim.column.quantity))
    )
      continue;
    const positions = [COLUMNS.line, COLUMNS.origin, COLUMNS.destination].flatMap(
      (label) => header.claims.find((claim) => claim.column === label)?.position ?? [],
    );
    const labels = head
      .slice(header.bottom + 1)
      .map((cells) => positions.map((position) => textOf(cells[position] ?? null)));
    return { resembles: schema.name, labels: labels.filter((texts) => !texts.includes("")) };
  }
  const settings = head.filter(
    ([first = null]) =>
      settingNamed(textOf(first))?.kind !== undefined &&
      settingNamed(textOf(first))?.kind !== "name",
  );
  return settings.length > 1 ? { resembles: "Settings", labels: [] } : { labels: [] };
}
