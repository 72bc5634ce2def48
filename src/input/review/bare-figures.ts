import { headingSpot, IN_ALIASES } from "../flatten/header-checks";
import { isBlankOrZero, quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { InputTable } from "../tables/input-table";
import { BOXES } from "../vocabulary/quantities";

/** Beside figures in TEU, one that states no unit may be in TEU or in boxes. */
export function reviewBareFigures(table: InputTable, log: ProblemLog): void {
  refuseBareColumns(table, log);
  refuseBareRows(table, log);
}

function refuseBareColumns({ flat, units }: InputTable, log: ProblemLog): void {
  for (const { claims } of flat.header.layouts) {
    const uses = units.usesIn(claims.values());
    for (const { claim, column, bareRow, isStated } of uses) {
      if (!bareRow || isStated) continue;
      const { unit, isMoney, choices = [] } = column.quantity;
      // A surcharge per TEU is usual beside a rate per box.
      const other = uses.find(
        (use) =>
          use.convertedBy &&
          !use.bareRow &&
          !use.column.addsUp &&
          use.column.quantity.unit === unit,
      );
      if (!other) continue;
      const message = `${quoted(claim.text)} states no unit, beside ${other.column.name} in ${quoted(other.convertedBy?.text ?? "")}. Put its unit in its header, as in "${claim.text} (${choices[0] ?? unit})", or choose it ${IN_ALIASES}.`;
      const severity = isMoney === true || unit === BOXES.unit ? "error" : "warning";
      log[severity](headingSpot(flat.view, claim), message, "columns with no unit");
    }
  }
}

/** A blank in a column of units may mean the usual unit, or the one above. */
function refuseBareRows({ flat: { view, header }, units }: InputTable, log: ProblemLog): void {
  for (const { column, bareRow, convertedBy } of units.usesIn(header.claims)) {
    const own = convertedBy?.column;
    if (!bareRow || !own || !isBlankOrZero(view.cell(bareRow.index, own.position))) continue;
    const message = `${own.text} is blank here, and ${quoted(convertedBy.text)} in ${convertedBy.spot().place}, so ${column.name} could be in either unit. Fill it in on every row.`;
    log.error(view.spot(bareRow.index, own.position), message, "rows with no unit");
  }
}
