import { contains } from "../addresses";
import type { IsTaken } from "../find/blocks";
import { type LooseWords, looseWordsIn } from "../find/loose-words";
import { type Surroundings, surroundingsIn } from "../find/strays";
import { isNamed, type Tables } from "../find/tables";
import type { FlatTable } from "../flatten/flatten";
import { type Grid, textOf } from "../grid";
import { settingNamed } from "../vocabulary/settings";

/** All that no table took: inside the range or sheet that it was found in, and beyond. */
export function outsideOf(tables: Tables, read: readonly FlatTable[]): Surroundings {
  const grids = new Set(read.filter((table) => !fillsRange(table)).map(({ view }) => view.grid));
  const all = [
    ...[...grids].map((grid) => surroundingsIn(grid, takenIn(grid, read, tables))),
    tables,
  ];
  return {
    strays: all.flatMap(({ strays }) => strays),
    looseWords: [...all.flatMap(({ looseWords }) => looseWords), ...amongSettings(tables)],
  };
}

function amongSettings({ grids }: Tables): LooseWords[] {
  const grid = grids.find(isNamed("Settings"));
  const isOfSetting = (row: number): boolean =>
    grid?.rows[row]?.some((cell) => settingNamed(textOf(cell).replace(/[:=].*/, ""))) === true;
  return grid ? looseWordsIn(grid, isOfSetting, []) : [];
}

function fillsRange({ view: { range, endRow }, header, body }: FlatTable): boolean {
  return (
    header.top <= range.row && body.end >= endRow && header.headings.length >= range.columnCount
  );
}

/** Tells the cells of a grid that a table accounts for: its own, or another on the same sheet. */
function takenIn(grid: Grid, read: readonly FlatTable[], { grids }: Tables): IsTaken {
  const { corner } = grid;
  const tests = read.flatMap((table) => {
    const other = table.view.grid;
    if (other === grid) return [takenBy(table)];
    if (!corner || other.corner?.sheet !== corner.sheet) return [];
    const [down, across, isTaken] = [
      corner.row - other.corner.row,
      corner.column - other.corner.column,
      takenBy(table),
    ];
    return [(row: number, column: number): boolean => isTaken(row + down, column + across)];
  });
  // Settings and the like are read apart.
  for (const other of grids.filter(
    (candidate) => !read.some(({ view }) => view.grid === candidate),
  )) {
    if (!corner || other.corner?.sheet !== corner.sheet || other.source?.kind === "sheet") continue;
    const [down, across] = [corner.row - other.corner.row, corner.column - other.corner.column];
    tests.push((row, column) => contains(other.range, row + down, column + across));
  }
  const [only] = tests;
  return only && tests.length === 1
    ? only
    : (row, column) => tests.some((isTaken) => isTaken(row, column));
}

function takenBy({ view, header, body }: FlatTable): IsTaken {
  const headed = new Set(header.headings.map(({ position }) => position));
  return (inGrid, across) => {
    const [row, column] = view.isAcross ? [across, inGrid] : [inGrid, across];
    return row >= header.top && row < body.end && headed.has(column);
  };
}
