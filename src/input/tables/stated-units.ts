import type { Claim } from "../flatten/claims";
import type { FlatTable } from "../flatten/flatten";
import { hasMoney } from "../flatten/header";
import { headingSpot } from "../flatten/header-checks";
import { quoted, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { bearingOn, bearingOnMarked } from "../vocabulary/bearing";
import type { NumberColumn } from "../vocabulary/column";
import { namesReefer } from "../vocabulary/container-codes";
import { arranged, BOXES, isSameUnit } from "../vocabulary/quantities";
import { nameKey } from "../vocabulary/spelling";
import { HEDGED, isSpace, type Statement, statementsIn } from "../vocabulary/statements";
import { contradicts, isStated, type Unit, statesOnly } from "../vocabulary/units";
import { wordsOf } from "../vocabulary/words";

/** A unit, and the words that state it. */
export interface Stated {
  readonly unit: Unit;
  readonly text: string;
  readonly spot: () => Spot;
  /** The column of units that they stand in, if they do. */
  readonly column?: Claim;
}

/** Whether a unit says more than a currency. */
export function saysHowMuch({ scale, measure, basis, period }: Unit): boolean {
  return (scale ?? measure ?? basis ?? period) !== undefined;
}

/** What a column's header says of its unit, and then the table's titles and footnotes. */
export function statedFor(
  table: FlatTable,
  claim: Claim,
  column: NumberColumn,
  log: ProblemLog,
): Stated[] {
  const { quantity } = column;
  const own = arranged(claim.unit, quantity);
  const stated: Stated[] = isStated(own)
    ? [{ unit: own, text: claim.text, spot: () => headingSpot(table.view, claim) }]
    : [];
  if (claim.alias?.unit) return stated;

  for (const { text, stands, positions, isOfMarkedRows, place, area } of table.remarks) {
    const spot = { place, area };
    if (positions?.includes(claim.position) === false) continue;
    for (const statement of statementsIn(text)) {
      const said = positions ? bearingOnMarked(statement, column) : bearingOn(statement, column);
      // The header is the nearer to the figures, so a title only fills in what it leaves open.
      const unit = contradicts(own, said) ? currencyAlone(said) : said;
      const changes = !isSameUnit(own, { ...unit, ...own }, quantity);
      const isOfMoney = unit.currency !== undefined && statement.subjects.length > 0;
      if (!statement.isPlain) {
        const message = `${quoted(text)} may name a unit other than ${quantity.unit} for ${column.name}. Put the true unit in its header, as in "${claim.text} (${quantity.choices?.[0] ?? quantity.unit})".`;
        const isLikely =
          isSpace(statement.unit) && statement.subjects.length > 0 && !HEDGED.test(text);
        if (changes)
          log[isLikely ? "error" : "warning"](spot, message, "remarks that may name a unit");
      } else if (
        (changes && stands === "among") ||
        ((changes || isOfMoney) && (isOfMarkedRows === true || isOfSomeRows(table, statement)))
      ) {
        const message = `${quoted(text)} names a unit for some rows only. Give all rows in one unit and currency, and delete these words. Or give each row its unit in a column named Unit.`;
        log.error(spot, message);
      } else if (changes && isOfUnclearScale(table, statement)) {
        const message = `${quoted(text)} may be about the money, the volumes or both. Say which, as in "Rates in thousands".`;
        log.error(spot, message);
      } else if (isStated(unit)) stated.push({ unit, text, spot: () => spot });
    }
  }
  return stated;
}

/** As in "Reefer volumes in TEU", or "Rates from Tokyo per FEU" where there are other ports. */
function isOfSomeRows({ view, header, body }: FlatTable, { context }: Statement): boolean {
  if (context === "") return false;
  if (
    /\b(only|except|some|marked|starred|shaded|highlighted|red|yellow|italics?|bold)\b/i.test(
      context,
    )
  )
    return true;
  const words = wordsOf(context).map(nameKey);
  const runs = new Set(
    words.flatMap((_, start) =>
      [1, 2, 3].map((length) => words.slice(start, start + length).join("")),
    ),
  );
  const labels = header.claims.filter(({ column }) => !column.quantity);
  const isMeant = (row: number): boolean =>
    labels.some(({ position }) => {
      const label = textOf(view.cell(row, position));
      return runs.has(nameKey(label)) || (namesReefer(context) && namesReefer(label));
    });
  return body.data.some(isMeant) && !body.data.every(isMeant);
}

function isOfUnclearScale({ header }: FlatTable, { unit, subjects }: Statement): boolean {
  return (
    subjects.length === 0 &&
    statesOnly(unit, "scale") &&
    hasMoney(header) &&
    header.claims.some(({ column }) => column.quantity === BOXES)
  );
}

function currencyAlone({ currency }: Unit): Unit {
  return currency === undefined ? {} : { currency };
}
