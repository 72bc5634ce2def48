import type { NumberColumn } from "../vocabulary/column";
import { DAYS, MONEY_PER_BOX, SLOTS } from "../vocabulary/quantities";
import { AT_WEIGHT } from "../vocabulary/units";
import { isFigure } from "./numerals";

const ROUGHLY = /^(~|≈|(about|approx|abt|ca|circa|est)\b\.?) ?/i;

/** What the trade writes after a figure without changing it, by the figure's unit. */
const AFTER = new Map([
  [MONEY_PER_BOX.unit, / ?\(?all[ -]?in\)?$/i],
  [DAYS.unit, /(?<=\p{L}) ?\(=? ?\d+ ?(vsls?|vessels?|ships?|weeks?|wks?)\)$/iu],
  [SLOTS.unit, AT_WEIGHT],
]);

/** A size in place of "boxes" or "per box": 12 x 40', or $900/40'. */
const SIZE = /(?<=\d) ?(?:[x×/]|per) ?([24])0 ?(?:['’]|ft)$/i;

/** A figure without the words that add nothing to it. `teu` is that of the row's box. */
export function withoutAsides(
  typed: string,
  { qualifier, quantity, bySize }: NumberColumn,
  teu: number,
): string {
  const bare = [qualifier, ROUGHLY, AFTER.get(quantity.unit)]
    .reduce<string>((text, aside) => (aside ? text.replace(aside, "") : text), typed.trim())
    .replace(SIZE, (size, tens) =>
      bySize && Number(tens) === 2 * teu && /[x×]/i.test(size) !== (quantity.isMoney === true)
        ? `${quantity.isMoney ? " per" : ""} box`
        : size,
    );
  return isFigure(bare) ? bare : typed;
}
