import { at } from "../../common/lists";
import { counted } from "../../common/numbers";
import { isBlank, isBlankOrZero, quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { labelKey } from "../vocabulary/spelling";
import { isDitto } from "../vocabulary/signals";
import type { Claim } from "./claims";
import type { Header } from "./header";
import type { Body } from "./rows";
import type { View } from "./view";

/** A ditto mark stands for the cell above it. */
export function fillInDittos(view: View, { claims }: Header, rows: readonly number[]): void {
  for (const { position } of claims) {
    rows.forEach((row, index) => {
      const cell = view.cell(row, position);
      if (index > 0 && typeof cell === "string" && isDitto(cell)) {
        view.fill([row, position], [at(rows, index - 1), position]);
      }
    });
  }
}

/**
 * In outline form, a label has a row to itself, and is left blank in the rows under it. Gives the rows
 * that were read so.
 */
export function fillInFromHeadings(view: View, header: Header, body: Body): Set<number> {
  const used = new Set<number>();
  const { labels } = header.schema;
  if (body.remarks.length === 0 || labels.some(({ runsOn }) => runsOn)) return used;
  const headings = new Set(body.remarks);
  const outer = header.claims.filter(({ column }) => labels.includes(column)).slice(0, -1);
  const rows = [...body.data, ...body.remarks].sort((a, b) => a - b);
  for (const { position } of outer) {
    let heading: number | undefined;
    for (const row of rows) {
      if (!isBlankOrZero(view.cell(row, position))) heading = headings.has(row) ? row : undefined;
      else if (heading !== undefined && !headings.has(row)) {
        view.fill([row, position], [heading, position]);
        used.add(heading);
      }
    }
  }
  return used;
}

/**
 * Fills in labels that are printed once for a group of rows, as a pivot table prints them. A sheet
 * that repeats its labels elsewhere is not of that kind, and nor is one with a single blank.
 */
export function fillInLabels(
  view: View,
  header: Header,
  rows: readonly number[],
  log: ProblemLog,
): void {
  if (header.schema.labels.some(({ runsOn }) => runsOn)) return;
  const labels = header.claims.filter(({ column }) => header.schema.labels.includes(column));
  // The last label tells the rows of a group apart.
  const outer = labels.slice(0, -1);
  const isEmpty = (row: number, { position }: Claim): boolean =>
    (view.grid.corner ? isBlank : isBlankOrZero)(view.cell(row, position));
  if (!outer.some((claim) => rows.some((row) => isEmpty(row, claim)))) return;

  // A new group prints all its labels, so only those at the start of a row can be left out.
  const depths = rows.map((row, index) => {
    const depth = labels.findIndex((claim) => !isEmpty(row, claim));
    return index === 0 ? 0 : Math.max(0, depth);
  });
  const isPrintedOnce = ({ position }: Claim, level: number): boolean => {
    let printed = "";
    return rows.every((row, index) => {
      if (at(depths, index) > level) return true;
      const [before, own] = [printed, labelKey(textOf(view.cell(row, position)))];
      printed = own;
      return at(depths, index) < level || own !== before;
    });
  };
  const repeated = outer.findIndex((claim, level) => !isPrintedOnce(claim, level));
  // Or each group prints all its labels, as a port pair does over its sizes.
  const isByGroup =
    depths.every((depth) => depth === 0 || depth === outer.length) &&
    !repeatsGroup(
      view,
      outer,
      rows.filter((_, index) => depths[index] === 0),
    );
  const levels = repeated < 0 || isByGroup ? outer : outer.slice(0, repeated);
  const blanks = rows.flatMap((row, index) =>
    levels.slice(0, at(depths, index)).map((claim) => ({ row, above: at(rows, index - 1), claim })),
  );
  const [first] = blanks;
  if (!first || blanks.length < 2) return;
  const spot = view.spot(first.row, first.claim.position);
  for (const { row, above, claim } of blanks)
    view.fill([row, claim.position], [above, claim.position]);
  const message = `${first.claim.column.name} is blank, and is read as ${quoted(view.cell(first.row, first.claim.position))} from the row above, as in a pivot table. That goes for ${counted(blanks.length, "blank label")} in all.`;
  log.note(spot, message);
}

function repeatsGroup(view: View, labels: readonly Claim[], rows: readonly number[]): boolean {
  const keys = rows.map((row) =>
    labels.map(({ position }) => labelKey(textOf(view.cell(row, position)))).join("\n"),
  );
  return keys.some((key, index) => key === keys[index - 1]);
}
