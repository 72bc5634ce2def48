import { groupBy } from "../../common/lists";
import { isBlankOrZero } from "../grid";
import { isFigure } from "../values/numerals";
import type { Column } from "../vocabulary/column";
import { ALL_SCHEMAS, type Schema } from "../vocabulary/schemas";
import { bandAround } from "./band";
import { type Claim, claimsAmong, type Layout, layoutsOf } from "./claims";
import { type Band, type Heading, HeadingReader, type Lexicon } from "./headings";
import type { View } from "./view";

/** One table's header, as if it were one row. */
export interface Header extends Band {
  readonly schema: Schema;
  /** Every heading, read or not, from left to right. */
  readonly headings: readonly Heading[];
  readonly claims: readonly Claim[];
  readonly layouts: readonly Layout[];
  /** Where a second table of the same kind starts in the same rows. */
  readonly twin?: number;
}

export function headerOf(schema: Schema, band: Band, headings: readonly Heading[]): Header {
  const claims = claimsAmong(headings, schema);
  return {
    schema,
    top: band.top,
    bottom: band.bottom,
    headings,
    claims,
    layouts: layoutsOf(claims),
  };
}

/** The first heading that is read as a column. */
export function claimFor({ claims }: Header, wanted: Column): Claim | undefined {
  return claims.find(({ column }) => column === wanted);
}

export function hasMoney({ claims }: Header): boolean {
  return claims.some(({ column }) => column.quantity?.isMoney);
}

/** The first header with every required column, or else the one that comes nearest. */
export function findHeader(view: View, lexicon: Lexicon): Header | undefined {
  const reader = new HeadingReader(view, lexicon);
  const inBand = (band: Band): Header => tableIn(lexicon.schema, band, reader.headings(band));
  const isWhole = (header: Header): boolean => isComplete(header) && header.claims.length > 1;
  let best: Header | undefined;
  for (const row of rowsToSearch(view)) {
    if (!reader.namesColumn(row)) continue;
    const alone = inBand({ top: row, bottom: row });
    // One cell is a title, and so is whatever stands on a header that needs nothing from it.
    const isTitle =
      alone.headings.length < 2 ||
      (!isWhole(alone) && isWhole(inBand({ top: row + 1, bottom: row + 1 })));
    const band = isTitle ? alone : bandAround(reader, row);
    const header = band.top === band.bottom ? alone : inBand(band);
    if (isWhole(header)) return header;
    best = best ? fuller(best, header) : header;
  }
  return best && (best.claims.length > 1 || isComplete(best)) ? best : undefined;
}

function* rowsToSearch(view: View): Generator<number> {
  const { row: first } = view.range;
  for (let row = first; row < view.endRow; row++) yield row;
  // A name that covers the data alone has its header just above it.
  if (first > 0) yield first - 1;
}

/** Where no header is understood: the first row of words that is as wide as the figures below it. */
export function guessHeader(view: View, lexicon: Lexicon): Header | undefined {
  const filled = (row: number): number[] =>
    view.columnsOf(row).filter((column) => !isBlankOrZero(view.cell(row, column)));
  const hasFigure = (row: number): boolean =>
    filled(row).some((column) => isFigure(view.cell(row, column)));
  for (let row = view.range.row; row + 1 < view.endRow; row++) {
    if (filled(row).length < 2 || hasFigure(row)) continue;
    const reader = new HeadingReader(view, lexicon);
    const band = bandAround(reader, row);
    if (hasFigure(band.bottom + 1)) return headerOf(lexicon.schema, band, reader.headings(band));
  }
  return undefined;
}

function fuller(first: Header, second: Header): Header {
  return second.claims.length > first.claims.length ? second : first;
}

function tableIn(schema: Schema, band: Band, headings: readonly Heading[]): Header {
  const headers = tablesAmong(schema, headings).map((own) => headerOf(schema, band, own));
  const [first, twin] = headers.filter(isComplete);
  return first
    ? { ...first, twin: twin?.claims[0]?.position }
    : headers.reduce(fuller, headers[0] ?? headerOf(schema, band, []));
}

/** Parts a row into tables. A new one starts after a gap, if it repeats a label such as Origin. */
function tablesAmong({ labels, across }: Schema, headings: readonly Heading[]): Heading[][] {
  // Along an unbroken run, a position and its index rise together.
  const runs = groupBy(headings.entries(), ([index, { position }]) => position - index);
  const tables: Heading[][] = [];
  let seen = new Set<Column>();
  for (const entries of runs.values()) {
    const run = entries.map(([, heading]) => heading);
    // Figures that stand apart in the header's rows are a block of their own.
    const isStray =
      !across &&
      run.some(({ text }) => /^[\d .,-]+$/.test(text)) &&
      !run.some(({ meaning, alias }) => meaning ?? alias);
    if (isStray) continue;
    const own = labels.filter(
      (label) => !label.runsOn && run.some(({ meaning }) => meaning?.column === label),
    );
    if (tables.length === 0 || own.some((label) => seen.has(label))) {
      tables.push([]);
      seen = new Set();
    }
    tables.at(-1)?.push(...run);
    for (const label of own) seen.add(label);
  }
  return tables;
}

/** The required columns that are not there. */
export function missingColumns({ schema, layouts }: Header): Pick<Claim, "column" | "given">[] {
  const { labels, required, substitute } = schema;
  return layouts.flatMap(({ giver, claims }) => {
    const isThere = (column: Column): boolean =>
      claims.has(column) ||
      column === giver?.given?.column ||
      (substitute?.for.includes(column) === true && substitute.columns.every(isThere));
    return [...labels, ...required]
      .filter((column) => !isThere(column))
      .map((column) => ({ column, given: column.bySize ? giver?.given : undefined }));
  });
}

export function isComplete(header: Header): boolean {
  return missingColumns(header).length === 0;
}

/** Reads some cells of a row as the header of each kind of table, the one that explains most first. */
export function headersInRow(view: View, row: number, columns: number[]): Header[] {
  const band = { top: row, bottom: row };
  return ALL_SCHEMAS.map((schema) =>
    headerOf(schema, band, new HeadingReader(view, { schema }).headings(band, columns)),
  )
    .filter(({ claims }) => claims.length > 1)
    .sort(
      (a, b) => Number(isComplete(b)) - Number(isComplete(a)) || b.claims.length - a.claims.length,
    );
}
