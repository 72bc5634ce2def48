// Widths are estimates, in characters of the sheet's font. They err on the wide side.
import { at } from "../../common/lists";
import { formatter } from "../formats";
import { columnValues, displayRows, type Table } from "../table";

/** In points. */
export const LINE_HEIGHT = 15;
const TALLEST_ROW = 409;

const WIDEST_COLUMN = 70;
/** Room for the indent and a filter button. */
export const PADDING = 4;

const DOUBLE_WIDTH =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uFF01-\uFF60]/gu;

/** East Asian characters take two places, on a sheet as in a terminal. */
export function textWidth(text: string): number {
  return text.length + (text.match(DOUBLE_WIDTH)?.length ?? 0);
}

/** Wide enough for every value, and for the header on one line or split over two. */
export function columnWidth(table: Table, column: number, { splitHeader = false } = {}): number {
  const { header } = at(table.columns, column);
  const texts = [...candidates(table, column), ...(splitHeader ? halves(header) : [header])];
  const widest = texts.reduce((width, text) => Math.max(width, textWidth(text)), 0);
  return Math.min(widest + PADDING, WIDEST_COLUMN);
}

/** Of a long column of numbers, only the least and the greatest need be formatted. */
function candidates(table: Table, column: number): string[] {
  if (table.rowFormats) return displayRows(table).map((row) => at(row, column));
  const values = columnValues(table, column);
  const numbers = values.filter((value) => typeof value === "number");
  const extremes = [Math.min, Math.max].map((pick) => numbers.reduce((a, b) => pick(a, b), 0));
  return [...extremes, ...values.filter((value) => typeof value !== "number")].map(
    formatter(at(table.columns, column).format, values),
  );
}

/** Splits at the space that leaves the two lines most alike. */
function halves(header: string): string[] {
  const offCentre = (index: number): number => Math.abs(2 * index - header.length);
  const [split] = [...header.matchAll(/ /g)]
    .map(({ index }) => index)
    .sort((a, b) => offCentre(a) - offCentre(b));
  return split === undefined ? [header] : [header.slice(0, split), header.slice(split + 1)];
}

export function lineCount(text: string, width: number): number {
  return Math.max(1, Math.ceil(textWidth(text) / width));
}

/** The height in points of a row with so many lines. */
export function heightOf(lines: number): number {
  return Math.min(lines * LINE_HEIGHT + 3, TALLEST_ROW);
}
