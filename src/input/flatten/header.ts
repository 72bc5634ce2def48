import { groupBy } from "../../common/lists";
import { type Column, COLUMNS } from "../vocabulary/columns";
import { cellAt, columnsOf, type Grid, isBlankOrZero, rowsOf } from "../grid";
import { headerReader, type Meaning, otherUnitIn } from "../vocabulary/header-words";
import { CONTRACT_SCHEMAS, SCENARIOS, type Schema, SETTINGS_TABLE } from "../vocabulary/schemas";
import { typeKey } from "../vocabulary/spelling";

/** A header cell that means something. */
export interface Claim extends Meaning {
  readonly position: number;
}

/** Where each column is. With sizes side by side there is a layout per size. */
export interface Layout {
  readonly size?: string;
  readonly positions: ReadonlyMap<Column, number>;
}

export interface Header {
  readonly schema: Schema;
  readonly row: number;
  readonly claims: readonly Claim[];
  /** The positions of its other cells. */
  readonly ignored: readonly number[];
  readonly layouts: readonly Layout[];
  /** Where a second table of the same kind starts in the same row. */
  readonly twin?: number;
}

export interface HeaderFinder {
  /** The first row with every required column, or else the row that comes nearest. */
  inGrid(grid: Grid): Header | undefined;
  inRow(grid: Grid, row: number, positions: readonly number[]): Header | undefined;
}

export function headerFinder(schema: Schema, typeNames?: readonly string[]): HeaderFinder {
  const meaningOf = headerReader(schema, typeNames);

  function inRow(grid: Grid, row: number, positions: readonly number[]): Header | undefined {
    const claims = positions.flatMap((position) => {
      const meaning = meaningOf(cellAt(grid, row, position));
      return meaning ? [{ ...meaning, position }] : [];
    });
    if (claims.length === 0) return undefined;
    const filled = positions.filter((position) => !isBlankOrZero(cellAt(grid, row, position)));
    const claimAt = new Map(claims.map((claim) => [claim.position, claim]));
    const headers = tablesInRow(schema, filled, claimAt).map((cells): Header => {
      const kept = usableClaims(
        grid,
        row,
        cells.flatMap((position) => claimAt.get(position) ?? []),
      );
      const claimed = new Set(kept.map(({ position }) => position));
      const ignored = cells.filter((position) => !claimed.has(position));
      return { schema, row, claims: kept, ignored, layouts: layoutsOf(kept) };
    });
    const [first, twin] = headers.filter(isComplete);
    return first ? { ...first, twin: twin?.claims[0]?.position } : headers.reduce(fuller);
  }

  function inGrid(grid: Grid): Header | undefined {
    let best: Header | undefined;
    const rows = rowsOf(grid);
    // A name that covers the data alone has its header just above it.
    for (const row of grid.range.row > 0 ? [...rows, grid.range.row - 1] : rows) {
      const header = inRow(grid, row, columnsOf(grid, row));
      if (!header) continue;
      if (isComplete(header) && header.claims.length > 1) return header;
      best = best ? fuller(best, header) : header;
    }
    return best && (best.claims.length > 1 || isComplete(best)) ? best : undefined;
  }

  return { inGrid, inRow };
}

function fuller(first: Header, second: Header): Header {
  return second.claims.length > first.claims.length ? second : first;
}

/** Parts a row into tables. A new one starts after a gap, if it repeats a label such as Origin. */
function tablesInRow(
  { labels }: Schema,
  filled: readonly number[],
  claimAt: ReadonlyMap<number, Claim>,
): number[][] {
  // Along an unbroken run, a position and its index rise together.
  const runs = groupBy(filled.entries(), ([index, position]) => position - index);
  const tables: number[][] = [];
  let seen = new Set<Column>();
  for (const run of runs.values()) {
    const cells = run.map(([, position]) => position);
    const own = labels.filter((label) => cells.some((cell) => claimAt.get(cell)?.column === label));
    if (tables.length === 0 || own.some((label) => seen.has(label))) {
      tables.push([]);
      seen = new Set();
    }
    tables.at(-1)?.push(...cells);
    for (const label of own) seen.add(label);
  }
  return tables;
}

/** Leaves out sizes where there is a Type column, and "Cost per TEU" where there is a Cost. */
function usableClaims(grid: Grid, row: number, claims: readonly Claim[]): Claim[] {
  const hasType = claims.some(({ column }) => column === COLUMNS.type);
  const inOwnUnit = ({ column, position }: Claim): boolean =>
    otherUnitIn(cellAt(grid, row, position), column) === undefined;
  const candidates = claims.filter(({ size }) => size === undefined || !hasType);
  const preferred = new Set(candidates.filter(inOwnUnit).map(claimKey));
  return candidates.filter((claim) => inOwnUnit(claim) || !preferred.has(claimKey(claim)));
}

/** The same for two header cells that claim one meaning. */
export function claimKey({ column, size = "" }: Meaning): string {
  return `${column.name} ${typeKey(size)}`;
}

function layoutsOf(claims: readonly Claim[]): Layout[] {
  const positionsOf = (some: readonly Claim[]): Map<Column, number> =>
    new Map(some.map(({ column, position }) => [column, position]));
  const shared = claims.filter(({ size }) => size === undefined);
  const sized = claims.filter(({ size }) => size !== undefined);
  if (sized.length === 0) return [{ positions: positionsOf(shared) }];
  return [...groupBy(sized, ({ size = "" }) => typeKey(size)).values()].map((own) => ({
    size: own[0]?.size,
    positions: positionsOf([...shared, ...own]),
  }));
}

/** The required columns that are not there. */
export function missingColumns({ schema, layouts }: Header): Meaning[] {
  const { labels, required, substitute } = schema;
  return layouts.flatMap(({ size, positions }) => {
    const isThere = (column: Column): boolean =>
      positions.has(column) ||
      (column === COLUMNS.type && size !== undefined) ||
      (column === substitute?.for && substitute.columns.every(isThere));
    return [...labels, ...required]
      .filter((column) => !isThere(column))
      .map((column) => ({ column, size: column.bySize ? size : undefined }));
  });
}

export function isComplete(header: Header): boolean {
  return missingColumns(header).length === 0;
}

/** Tells whether the header of a table, of whatever kind, starts at a cell and runs on unbroken. */
export function headerRecogniser(): (grid: Grid, row: number, column: number) => boolean {
  const schemas = [...CONTRACT_SCHEMAS, SETTINGS_TABLE, SCENARIOS];
  const finders = schemas.map((schema) => headerFinder(schema));
  return (grid, row, column) => {
    const positions: number[] = [];
    for (let next = column; !isBlankOrZero(cellAt(grid, row, next)); next++) positions.push(next);
    return finders.some((finder) => {
      const header = finder.inRow(grid, row, positions);
      return header !== undefined && header.claims.length > 1 && isComplete(header);
    });
  };
}
