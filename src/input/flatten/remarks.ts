import { isBlank, isBlankOrZero, type Spot, textOf, whyUnusable } from "../grid";
import { isFigure } from "../values/numerals";
import { unitNamed } from "../vocabulary/units";
import type { Header } from "./header";
import type { Body } from "./rows";
import type { View } from "./view";

/** Words that stand above a table, among its rows or below them. */
export interface Remark extends Spot {
  readonly text: string;
  /** A heading `among` the rows has some under it. */
  readonly stands: "above" | "among" | "below";
  /** The columns that it is about, where it stands in line with them or they bear its mark. */
  readonly positions?: readonly number[];
  /** Its mark, such as *, stands in some rows. */
  readonly isOfMarkedRows?: boolean;
  /** One of its cells is a number. */
  readonly hasNumber?: boolean;
}

const MOST_TITLES = 20;
const MARK = /^(\*+|[†‡※¹²³⁴-⁹]|\(\d\))/u;

/** A table's titles, headings and footnotes, from the top down. */
export function remarksOf(view: View, header: Header, body: Body): Remark[] {
  const [first = 0, last = 0] = [header.headings[0]?.position, header.headings.at(-1)?.position];
  // A title may start left of an indented table, but not over a neighbour.
  const hasNeighbour = view
    .columnsOf(header.bottom)
    .some((column) => column < first && !isBlank(view.cell(header.bottom, column)));
  const filled = (row: number): number[] =>
    view
      .columnsOf(row)
      .filter(
        (column) =>
          (column >= first || !hasNeighbour) &&
          column <= last &&
          !isBlankOrZero(view.cell(row, column)),
      );
  const remark = (row: number, stands: Remark["stands"]): Remark[] => {
    const columns = filled(row);
    const cells = columns.map((column) => view.cell(row, column));
    const own = (column: number): Remark => ({
      ...view.spot(row, column),
      text: textOf(view.cell(row, column)),
      stands,
    });
    const isUnit = (column: number): boolean =>
      unitNamed(textOf(view.cell(row, column))) !== undefined &&
      header.claims.some((claim) => claim.position === column && claim.column.quantity);
    if (columns.length > 1 && columns.every(isUnit))
      return columns.map((column) => ({ ...own(column), positions: [column] }));
    const text = cells.map(textOf).join(" ");
    const hasNumber = cells.some((cell) => isFigure(cell) && !whyUnusable(cell, ""));
    return columns.slice(0, 1).map((column) => ({
      ...own(column),
      text,
      hasNumber,
      ...markedIn(view, header, body, text),
    }));
  };
  const hasFigure = (row: number): boolean =>
    filled(row).some((column) => isFigure(view.cell(row, column)));

  const titles: Remark[] = [];
  for (let row = header.top - 1; row >= Math.max(0, header.top - MOST_TITLES); row--) {
    const isOtherTable = filled(row).length > 2 && hasFigure(row) && filled(row - 1).length > 2;
    if (isOtherTable) {
      // Words that touch the table above, and not this one, are its footnotes.
      let end = row + 1;
      while (end < header.top && filled(end).length > 0) end++;
      if (end < header.top) titles.splice(0, end - row - 1);
      break;
    }
    titles.unshift(...remark(row, "above"));
  }
  const [top = Infinity, bottom = -1] = [body.data[0], body.data.at(-1)];
  const hasHeadings = body.remarks.some((row) => row > top && row < bottom);
  const standing = (row: number): Remark["stands"] =>
    row < bottom && (row > top || hasHeadings) ? "among" : "below";
  return [...titles, ...body.remarks.flatMap((row) => remark(row, standing(row)))];
}

/** What a footnote's mark stands beside. */
function markedIn(
  view: View,
  { headings }: Header,
  { data }: Body,
  text: string,
): Pick<Remark, "positions" | "isOfMarkedRows"> {
  const [mark] = MARK.exec(text) ?? [];
  if (mark === undefined) return {};
  const hasMark = (own: string): boolean => own.match(/\*+|\(\d\)|./gu)?.includes(mark) === true;
  const positions = headings
    .filter((heading) => hasMark(heading.text))
    .map(({ position }) => position);
  if (positions.length > 0) return { positions };
  const isMarked = (row: number): boolean =>
    view.columnsOf(row).some((column) => hasMark(textOf(view.cell(row, column))));
  return { isOfMarkedRows: data.some(isMarked) };
}
