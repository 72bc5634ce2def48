import { rangeSpot } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { View } from "./view";

/** How far under a range its data may go on, past blank rows. */
export const ROWS_BELOW = 3;

export function warnOfRowBelow(view: View, row: number, column: number, log: ProblemLog): void {
  log.warning(view.spot(row, column), `Data goes on here, below ${leftOut(view)}`);
}

export function leftOut({ grid }: View): string {
  const how =
    grid.source?.kind === "table"
      ? "drag the table's corner over it"
      : "extend the range under Formulas > Name Manager";
  return `the range of ${grid.name} (${rangeSpot(grid).place}), and is left out. To include it, ${how}.`;
}
