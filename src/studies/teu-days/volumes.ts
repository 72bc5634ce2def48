import { at, groupBy } from "../../common/lists";
import { roundDown, roundUp, tidy } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { currentTeuDays, slotLimits } from "../../contract/terms";
import { commonDivisor } from "../../solver/divisors";
import { roundStep, studyValues } from "../shared/range";

/** The paper steps by 700 through a contract of 19,250. */
const STEPS_IN_A_CONTRACT = 27.5;

/** Steps both ways from the current contract, down to 0 and one past `reach`. */
export function volumesToTry(planned: Case, reach: number): number[] {
  const { studyFrom, studyTo, studyStep } = planned.settings;
  const unit = balancingUnit(planned);
  const today = Math.round(currentTeuDays(planned.contract) / unit) * unit;
  const size = Math.max(today, reach / 1.5, unit);
  const units =
    studyStep === undefined
      ? roundStep(size / STEPS_IN_A_CONTRACT / unit)
      : Math.round(studyStep / unit);
  const step = Math.max(1, units) * unit;
  const from =
    studyFrom === undefined
      ? today - roundDown(today / step) * step
      : Math.max(0, roundUp(studyFrom / unit) * unit);
  const to = studyTo ?? Math.max(today, reach) + step;
  // A range that is narrower than one unit is still asked about.
  const start = studyFrom !== undefined && from > to ? studyFrom : from;
  return studyValues({}, { from: tidy(start), to, step });
}

/** What the smallest swaps have in common: one of a 28-day line for a 21-day line is 84 TEU-days. */
function balancingUnit({ contract, settings }: Case): number {
  const swaps = new Set<number>();
  for (const offers of groupBy(contract.offers, ({ partner }) => partner).values()) {
    const open = offers
      .filter(({ keep }) => !keep)
      .map((offer) => ({
        days: at(contract.lines, offer.line).cycleDays,
        ...slotLimits(offer, settings),
      }));
    for (const taken of open.filter(({ maxIn }) => maxIn > 0)) {
      for (const { days } of open.filter((given) => given !== taken && given.maxOut > 0)) {
        const divisor = commonDivisor([taken.days, days]);
        if (divisor) swaps.add(tidy((taken.days * days) / divisor));
      }
    }
  }
  return (commonDivisor(swaps) ?? 1) * (settings.lotSize ?? 1);
}
