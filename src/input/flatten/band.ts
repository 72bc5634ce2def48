import { isBlankOrZero, textOf } from "../grid";
import { isFigure } from "../values/numerals";
import { unitNamed } from "../vocabulary/units";
import type { Cell } from "../workbook";
import type { Band, Heading, HeadingReader } from "./headings";

/** The columns that hold labels, such as Origin. */
type Labelled = () => ReadonlySet<number>;

/** Tells the columns of one table from those of a neighbour. */
type Extent = (column: number) => boolean;

const MOST_ROWS = 4;

/** Widens one row to take in group labels above it, and sizes or units below. */
export function bandAround(reader: HeadingReader, row: number): Band {
  const { labels, required, optional } = reader.lexicon.schema;
  let band = { top: row, bottom: row };
  if (![...required, ...optional].some(({ quantity }) => quantity)) return band;
  const isOwn = extentAround(reader, row);
  const hasRoom = (): boolean => band.bottom - band.top + 1 < MOST_ROWS;
  const labelled: Labelled = () =>
    new Set(
      reader
        .headings(band)
        .flatMap(({ meaning, position }) =>
          meaning && labels.includes(meaning.column) ? [position] : [],
        ),
    );
  while (hasRoom() && goesOnBelow(reader, band, labelled, isOwn))
    band = { ...band, bottom: band.bottom + 1 };
  while (hasRoom() && goesOnAbove(reader, band, labelled, isOwn))
    band = { ...band, top: band.top - 1 };
  return band;
}

/** From the columns that a row names, out to the first empty column on either side. */
function extentAround(reader: HeadingReader, row: number): Extent {
  const named = reader.view.columnsOf(row).filter((column) => reader.namesColumnAt(row, column));
  const rows = Array.from({ length: 2 * MOST_ROWS }, (_, step) => row - 1 + step);
  const isInUse = (column: number): boolean =>
    rows.some((own) => !isBlankOrZero(reader.view.cell(own, column)));
  let [first = 0, last = Infinity] = [named[0], named.at(-1)];
  while (isInUse(first - 1)) first--;
  while (isInUse(last + 1)) last++;
  return (column) => column >= first && column <= last;
}

/** The columns in which a row has cells of its own. Undefined where one of them is a figure. */
function wordsIn(reader: HeadingReader, row: number, isOwn: Extent): number[] | undefined {
  const { view } = reader;
  const own = view
    .columnsOf(row)
    .filter(
      (column) =>
        isOwn(column) && !isBlankOrZero(view.cell(row, column)) && !view.isFilledIn(row, column),
    );
  const mayHead = own.every((column) => mayHeadColumn(view.cell(row, column)));
  return mayHead || isNumbering(reader, row, own) ? own : undefined;
}

/** The calls of a rotation may be numbered across. */
function isNumbering(reader: HeadingReader, row: number, columns: readonly number[]): boolean {
  const figures = columns.map((column) => reader.view.cell(row, column)).filter(isFigure);
  return figures.length > 2 && figures.every((cell, index) => cell === index + 1);
}

function goesOnBelow(
  reader: HeadingReader,
  band: Band,
  labelled: Labelled,
  isOwn: Extent,
): boolean {
  const row = band.bottom + 1;
  const own = row < reader.view.endRow ? (wordsIn(reader, row, isOwn) ?? []) : [];
  if (own.length === 0) return false;
  if (isNumbering(reader, row, own))
    return own.every((column) => reader.view.mergeAt(band.bottom, column));
  const above = new Map(reader.headings(band).map(({ position, meaning }) => [position, meaning]));
  const isTelling = (column: number): boolean =>
    reader.namesColumnAt(row, column) ||
    (!above.get(column)?.column.fits &&
      unitNamed(textOf(reader.view.cell(row, column))) !== undefined);
  // Data has its labels, so a row with labels must show in two places that it is a header.
  const labels = labelled();
  if (own.some((column) => labels.has(column))) return own.filter(isTelling).length > 1;
  return own.length > 1 || own.some(isTelling);
}

/** A title starts at the table's edge, or over its labels. A group label stands over figures. */
function goesOnAbove(
  reader: HeadingReader,
  { top, bottom }: Band,
  labelled: Labelled,
  isOwn: Extent,
): boolean {
  const own = top > 0 ? (wordsIn(reader, top - 1, isOwn) ?? []) : [];
  if (own.length === 0) return false;
  const [[first, ...others], labels] = [reader.headings({ top, bottom }), labelled()];
  const isOver = ({ position }: Heading): boolean =>
    own.includes(position) && !labels.has(position);
  return (
    others.some(isOver) ||
    (first?.meaning?.column.quantity !== undefined && isOver(first) && own.length > 1)
  );
}

/** Words may, and so may a size or a year. */
function mayHeadColumn(cell: Cell): boolean {
  return (
    !isFigure(cell) ||
    /^(20|40|45|20[2-9]\d|0+)$/.test(textOf(cell).replace(/^'/, "")) ||
    (unitNamed(textOf(cell)) !== undefined && /^\W?000/.test(textOf(cell)))
  );
}
