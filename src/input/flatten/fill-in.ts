import { at } from "../../common/lists";
import { counted } from "../../common/numbers";
import { isBlank, isBlankOrZero, quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { labelKey } from "../vocabulary/spelling";
import { DITTO } from "../vocabulary/words";
import type { Claim } from "./claims";
import type { Header } from "./header";
import type { View } from "./view";

/** A ditto mark stands for the cell above it. */
export function fillInDittos(view: View, { claims }: Header, rows: readonly number[]): void {
  for (const { position } of claims) {
    rows.forEach((row, index) => {
      const cell = view.cell(row, position);
      if (index > 0 && typeof cell === "string" && DITTO.test(cell.trim())) {
        view.fill([row, position], [at(rows, index - 1), position]);
      }
    });
  }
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
  const levels = repeated < 0 ? outer : outer.slice(0, repeated);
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
