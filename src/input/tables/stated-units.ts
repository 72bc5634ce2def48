import type { Claim } from "../flatten/claims";
import type { FlatTable } from "../flatten/flatten";
import { headingSpot } from "../flatten/header-checks";
import { quoted, type Spot } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { NumberColumn } from "../vocabulary/column";
import { arranged, type Conversion, conversionOf } from "../vocabulary/quantities";
import { bearingOn, statementsIn } from "../vocabulary/statements";
import { contradicts, isStated, type Unit } from "../vocabulary/units";

/** A unit, and the words that state it. */
export interface Stated {
  readonly unit: Unit;
  readonly text: string;
  readonly spot: () => Spot;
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

  for (const { text, stands, ...spot } of table.remarks) {
    for (const statement of statementsIn(text)) {
      const said = bearingOn(statement, column);
      // The header is the nearer to the figures, so a title only fills in what it leaves open.
      const unit = contradicts(own, said) ? currencyAlone(said) : said;
      const changes = !isSameConversion(
        conversionOf({ ...unit, ...own }, quantity),
        conversionOf(own, quantity),
      );
      if (statement.isPlain && stands === "among" && changes) {
        const message = `${quoted(text)} names a unit for some rows only. Give all rows in one unit, or give each its own in a column named Unit.`;
        log.error(spot, message);
      } else if (statement.isPlain) {
        if (isStated(unit)) stated.push({ unit, text, spot: () => spot });
      } else if (changes && !saysHowMuch(own)) {
        const message = `${quoted(text)} may name a unit, but ${column.name} is read as ${quantity.unit}. If that is wrong, put the unit in its header.`;
        log.warning(spot, message, "remarks that may name a unit");
      }
    }
  }
  return stated;
}

function currencyAlone({ currency }: Unit): Unit {
  return currency === undefined ? {} : { currency };
}

function isSameConversion(one: Conversion | undefined, other: Conversion | undefined): boolean {
  return one?.factor === other?.factor && one?.teuPower === other?.teuPower;
}
