import { type Grid, isBlank, isBlankOrZero, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
import type { Claim, Layout } from "./claims";
import { fillInDittos, fillInLabels } from "./fill-in";
import { findHeader, guessHeader, type Header, headerOf, isComplete } from "./header";
import { checkHeader } from "./header-checks";
import type { Lexicon } from "./headings";
import { refuseMissingHeader, refuseOtherShape } from "./other-shapes";
import { type Body, sortRows } from "./rows";
import { gatherRows } from "./running-on";
import { View } from "./view";

/** A row of data, or one size's share of a row where sizes stand side by side. */
export interface Row {
  readonly index: number;
  readonly layout: Layout;
  /** All the rows that it takes, in order, where a column runs on over several. */
  readonly indexes?: readonly number[];
}

/** Words that stand above a table, among its rows or below them. */
export interface Remark extends Spot {
  readonly text: string;
  readonly stands: "above" | "among" | "below";
}

/** A table as one header and plain rows, however it was laid out. */
export interface FlatTable {
  readonly view: View;
  readonly header: Header;
  readonly body: Body;
  readonly rows: readonly Row[];
  readonly remarks: readonly Remark[];
  /** Columns that bear one of SlotPlan's names, but hold something else. */
  readonly passedOver: readonly Claim[];
}

/** No table that runs across has more rows than this, or it would have as many columns. */
const MOST_TURNED = 200;
const MOST_TITLES = 8;

/** A table's header, whether its rows run down or across. */
export function orient(grid: Grid, lexicon: Lexicon): { view: View; header?: Header } {
  const view = new View(grid);
  const header = findHeader(view, lexicon);
  const isSure = header && isComplete(header) && header.claims.length > 1;
  if (isSure || grid.rows.length > MOST_TURNED) return { view, header };
  const turned = new View(grid, true);
  const across = findHeader(turned, lexicon);
  const named = (own?: Header): number =>
    own?.claims.filter(({ aside, size }) => (aside ?? size) === undefined).length ?? 0;
  return across && (isComplete(across) ? across.claims.length > 1 : named(across) > named(header))
    ? { view: turned, header: across }
    : { view, header };
}

/**
 * Undefined, with an error, where a grid has no header or too many rows. A header that lacks columns
 * is an error too, but its table is given, so that the planner can say what its headings mean.
 */
export function flatten(grid: Grid, lexicon: Lexicon, log: ProblemLog): FlatTable | undefined {
  const { view, header: found } = orient(grid, lexicon);
  if (refuseOtherShape(view, lexicon.schema, found, log)) return undefined;
  if (!found) {
    const header = guessHeader(view, lexicon);
    refuseMissingHeader(view, lexicon.schema, header, log);
    const body = { data: [], totals: [], remarks: [], end: view.endRow };
    return header && { view, header, body, rows: [], remarks: [], passedOver: [] };
  }
  const body = sortRows(view, found, lexicon, log);
  if (!body) return undefined;
  const passedOver = found.claims.filter((claim) => isOwnColumn(view, claim, body.data));
  const header = passedOver.length === 0 ? found : without(found, passedOver);
  checkHeader(view, header, log);
  fillInDittos(view, header, body.data);
  fillInLabels(view, header, body.data, log);
  return {
    view,
    header,
    body,
    rows: plainRows(view, header, body),
    remarks: remarksOf(view, header, body),
    passedOver,
  };
}

function isOwnColumn(
  view: View,
  { column, position, alias, meaning }: Claim,
  rows: readonly number[],
): boolean {
  const { fits } = column;
  if (!fits || alias || meaning?.column !== column) return false;
  const filled = rows.filter((row) => !isBlankOrZero(view.cell(row, position)));
  return filled.length > 0 && !filled.some((row) => fits(textOf(view.cell(row, position))));
}

function without(header: Header, claims: readonly Claim[]): Header {
  const headings = header.headings.map((heading) =>
    claims.some(({ position }) => position === heading.position)
      ? { ...heading, meaning: undefined }
      : heading,
  );
  return { ...headerOf(header.schema, header, headings), twin: header.twin };
}

function plainRows(view: View, header: Header, { data }: Body): Row[] {
  const gathered = gatherRows(view, header, data);
  const rows: Row[] = [];
  for (const index of gathered?.keys() ?? data) {
    const indexes = gathered?.get(index);
    for (const layout of header.layouts)
      rows.push(indexes ? { index, layout, indexes } : { index, layout });
  }
  return rows;
}

function remarksOf(view: View, header: Header, { data, remarks }: Body): Remark[] {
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
    const text = columns.map((column) => textOf(view.cell(row, column))).join(" ");
    return columns[0] === undefined ? [] : [{ ...view.spot(row, columns[0]), text, stands }];
  };

  const titles: Remark[] = [];
  for (let row = header.top - 1; row >= Math.max(0, header.top - MOST_TITLES); row--) {
    const isOtherTable =
      filled(row).length > 2 && filled(row).some((column) => isFigure(view.cell(row, column)));
    if (isOtherTable) break;
    titles.unshift(...remark(row, "above"));
  }
  const [top = Infinity, bottom = -1] = [data[0], data.at(-1)];
  return [
    ...titles,
    ...remarks.flatMap((row) => remark(row, row > top && row < bottom ? "among" : "below")),
  ];
}
