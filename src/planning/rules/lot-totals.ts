// Totals of lots add no rule. They are what the search splits on: rounding one offer's lots only
// moves the fraction to another of the same cycle, or from slots taken in to slots bought.
import { groupBy, sum } from "../../common/lists";
import type { Settings } from "../../contract/settings";
import type { ProgramBuilder, Term } from "../../solver/program";
import type { LotVariables } from "./terms";

/** A fraction of a smaller lot is worth no more than an odd box, which the cuts deal with. */
const LEAST_LOT = 10;

/** The longest cycles come first, since the shorter ones can make up the balance. */
export function addLotTotals(
  program: ProgramBuilder,
  lots: readonly LotVariables[],
  { lotSize = 1 }: Settings,
): void {
  if (lotSize < LEAST_LOT) return;
  const addTotal = (name: string, of: readonly LotVariables[], terms: readonly Term[]): void => {
    const most = (kind: "in" | "out"): number =>
      sum(of, ({ offer }) => Math.floor(offer.most[kind] / lotSize));
    program.equal(name, [...terms, [-1, program.lots(name, -most("out"), most("in"))]], 0);
  };
  const longestFirst = [...lots].sort((a, b) => b.offer.cycleDays - a.offer.cycleDays);
  const alike = groupBy(longestFirst, ({ offer }) => `${offer.cycleDays} ${offer.offer.partner}`);
  for (const [cycle, group] of alike) {
    addTotal(`lots exchanged ${cycle}`, group, group.flatMap(exchanged));
  }
  for (const one of longestFirst) {
    const terms = [...exchanged(one), ...difference(one.purchased, one.sold)];
    addTotal(`lots gained ${one.offer.label}`, [one], terms);
  }
}

function exchanged(lots: LotVariables): Term[] {
  return difference(lots.in, lots.out);
}

function difference(gained?: number, lost?: number): Term[] {
  const term = (sign: number, variable?: number): Term[] =>
    variable === undefined ? [] : [[sign, variable]];
  return [...term(1, gained), ...term(-1, lost)];
}
