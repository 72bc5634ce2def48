import { at, groupBy, sum } from "../../common/lists";
import { figure } from "../../common/numbers";
import type { Line, Offer } from "../../contract/contract";
import { hasError, type ProblemLog } from "../problem-log";
import type { InputTable } from "../tables/input-table";
import type { OfferRow, Terms } from "../tables/offers";
import { COLUMNS } from "../vocabulary/columns";

export function reviewTerms({ table, rows }: Terms, lines: readonly Line[], log: ProblemLog): void {
  const offers = rows.map(({ offer }) => offer);
  warnOfClosedLimits(table, offers, log);
  // Slots that could not be read count as 0.
  if (!hasError(log.problems())) warnOfOverdrawnLines(table, rows, lines, log);
}

/** Without limits or a current contract, the best exchange is none. */
export function warnOfNoTerms({ table, rows }: Terms, log: ProblemLog): void {
  const allows = ({ offer: { stated, currentIn, currentOut } }: OfferRow): boolean =>
    currentIn + currentOut + (stated ? stated.maxIn + stated.maxOut : 0) > 0;
  if (rows.some(allows) || table.has(COLUMNS.maxIn) !== table.has(COLUMNS.maxOut)) return;
  const message = `${table.grid.name} gives no terms, so no slots can be swapped, bought or sold. Fill in Max in and Max out, or today's contract under Current in and Current out.`;
  log.warning(table.headerSpot(COLUMNS.maxIn), message);
}

/** Empty Max columns forbid every exchange, where absent ones would follow today's contract. */
function warnOfClosedLimits(table: InputTable, offers: readonly Offer[], log: ProblemLog): void {
  const { maxIn, maxOut } = COLUMNS;
  if (table.has(maxIn) !== table.has(maxOut)) {
    const [present, absent] = table.has(maxIn) ? [maxIn, maxOut] : [maxOut, maxIn];
    const message = `There is a ${present.name} column but no ${absent.name}, which counts as 0 on every line, so no slots can be swapped. Add ${absent.name} to allow it.`;
    log.warning(table.headerSpot(present), message);
  } else if (
    offers.some(({ currentIn, currentOut }) => currentIn + currentOut > 0) &&
    offers.every(({ stated }) => stated?.maxIn === 0 && stated.maxOut === 0)
  ) {
    const message = `Max in and Max out are blank or 0 on every row, so no slots can be swapped. Fill them in, or delete both columns to allow the current contract plus the Swap allowance.`;
    log.warning(table.headerSpot(maxIn), message);
  }
}

function warnOfOverdrawnLines(
  table: InputTable,
  offerRows: readonly OfferRow[],
  lines: readonly Line[],
  log: ProblemLog,
): void {
  for (const [line, own] of groupBy(offerRows, ({ offer }) => offer.line)) {
    const { name, controlledSlots } = at(lines, line);
    const given = sum(own, ({ offer }) => offer.currentOut - offer.currentIn);
    if (given <= controlledSlots) continue;
    const message = `The current contract gives out ${figure(given)} TEU on ${name}, where you control ${figure(controlledSlots)}. Controlled slots counts yours before any exchange: check both.`;
    log.warning(table.spot(at(own, 0).row, COLUMNS.currentOut), message, "overdrawn lines");
  }
}
