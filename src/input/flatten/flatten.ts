import { type Grid, isBlankOrZero, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import type { Claim, Layout } from "./claims";
import { fillInDittos, fillInFromHeadings, fillInLabels } from "./fill-in";
import { findHeader, guessHeader, type Header, headerOf, isComplete } from "./header";
import { checkHeader } from "./header-checks";
import type { Lexicon } from "./headings";
import { refuseMissingHeader, refuseOtherShape } from "./other-shapes";
import { type Remark, remarksOf } from "./remarks";
import { type Body, sortRows } from "./rows";
import { gatherRows, withFurtherCalls } from "./running-on";
import { kindsBySection, type Section } from "./sections";
import { View } from "./view";

/** A row of data, or one size's share of a row where sizes stand side by side. */
export interface Row {
  readonly index: number;
  readonly layout: Layout;
  /** All the rows that it takes, in order, where a column runs on over several. */
  readonly indexes?: readonly number[];
  /** The heading over it, where that gives the kind of box. */
  readonly section?: Section;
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
const SEVERAL_CALLS = { fits: (text: string) => /\p{L}{2}.*[\s,;/>→\p{Pd}].*\p{L}{2}/u.test(text) };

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
  const { view, header: typed } = orient(grid, lexicon);
  const found = typed && withFurtherCalls(view, typed);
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
  const labelRows = fillInFromHeadings(view, header, body);
  fillInLabels(view, header, body.data, log);
  const others = body.remarks.filter((row) => !labelRows.has(row));
  const sections = kindsBySection(view, header, { ...body, remarks: others }, log);
  const sectionRows = new Set([...sections.values()].map(({ row }) => row));
  const remarks = others.filter((row) => !sectionRows.has(row));
  return {
    view,
    header,
    body,
    rows: plainRows(view, header, body, sections),
    remarks: remarksOf(view, header, { ...body, remarks }),
    passedOver,
  };
}

function isOwnColumn(view: View, claim: Claim, rows: readonly number[]): boolean {
  const { column, position, alias, meaning, half, stretch, isLoose } = claim;
  // "Northbound" alone may also head slots, or a weekday.
  const isBareStretch = isLoose && stretch !== undefined && !/\d/.test(stretch);
  const { fits } = isBareStretch ? SEVERAL_CALLS : half === undefined ? column : COLUMNS.portPair;
  if (!fits || alias || (half === undefined && meaning?.column !== column)) return false;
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

function plainRows(
  view: View,
  header: Header,
  { data }: Body,
  sections: ReadonlyMap<number, Section>,
): Row[] {
  const gathered = gatherRows(view, header, data);
  const rows: Row[] = [];
  for (const index of gathered?.keys() ?? data) {
    const [indexes, section] = [gathered?.get(index), sections.get(index)];
    for (const layout of header.layouts) rows.push({ index, layout, indexes, section });
  }
  return rows;
}
