import { contains } from "../addresses";
import { blockSpot, type Grid, type Spot, textOf } from "../grid";
import { mayBeTotal, NOTES_SHEET } from "../vocabulary/signals";
import type { Area, Catalogue } from "../workbook";
import { type Cluster, clustersIn, type IsTaken } from "./blocks";
import { type LooseWords, looseWordsIn } from "./loose-words";
import { type Resemblance, resemblanceOf } from "./resemblance";

/** Figures that stand in no table. Their values are left out, so that they may change freely. */
export interface Stray extends Spot, Resemblance {
  readonly isOneRow: boolean;
  /** No table is on its sheet. */
  readonly isApart?: boolean;
}

/** What stands outside the tables. */
export interface Surroundings {
  readonly strays: readonly Stray[];
  readonly looseWords: readonly LooseWords[];
}

/** How much is looked at: around the tables on their own sheets, and at the top of any other. */
const AROUND = { rowCount: 100, columnCount: 60 };
const AT_TOP = { rowCount: 20, columnCount: 30 };
const MOST_SHEETS = 50;
const MOST_STRAYS = 50;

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

/** On a sheet that holds no table, only what may be meant for one counts. */
export function surroundingsOf(
  area: Area,
  rows: Grid["rows"],
  tables: readonly Area[],
): Surroundings {
  const own = tables.filter(({ sheet }) => sheet === area.sheet);
  const grid = { name: area.sheet, rows, range: { ...area, row: 0, column: 0 }, corner: area };
  const isTaken: IsTaken = (row, column) =>
    own.some((table) => contains(table, area.row + row, area.column + column));
  const { strays, looseWords } = surroundingsIn(grid, isTaken);
  if (own.length > 0) return { strays, looseWords };
  const isOfNotes = NOTES_SHEET.test(area.sheet);
  return {
    strays: strays
      .filter(({ resembles, telling }) => (resembles ?? telling) !== undefined)
      .map((stray) => ({ ...stray, isApart: true })),
    // Beside figures, words are about those.
    looseWords: isOfNotes ? looseWordsIn(grid, isTaken, []) : strays.length > 0 ? [] : looseWords,
  };
}

export function surroundingsIn(grid: Grid, isTaken: IsTaken): Surroundings {
  const clusters = clustersIn(grid, isTaken)
    .filter(
      ({ row, rowCount }) =>
        rowCount > 1 || !grid.rows[row]?.some((cell) => mayBeTotal(textOf(cell))),
    )
    .slice(0, MOST_STRAYS);
  const isOneRow = ({ rowCount, figures }: Cluster): boolean => rowCount === 1 || figures === 1;
  return {
    strays: clusters.map((cluster) => ({
      ...spotOf(grid, cluster),
      isOneRow: isOneRow(cluster),
      ...resemblanceOf(grid, cluster),
    })),
    looseWords: looseWordsIn(
      grid,
      isTaken,
      clusters.filter((cluster) => !isOneRow(cluster)),
    ),
  };
}

function spotOf(grid: Grid, { row, column, rowCount, columnCount }: Cluster): Spot {
  const spot = blockSpot(grid, { row, column, rowCount, columnCount });
  return grid.corner ? spot : { place: `${spot.place}, from row ${row + 1}, column ${column + 1}` };
}
