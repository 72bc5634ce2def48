import { significant, TOLERANCE } from "../../common/numbers";
import { differenceRange, isExact, type Profit } from "../../report/range";

/** The part of the best gain that a point is sure to bring. */
export interface Share {
  readonly fraction: number;
  readonly isProven: boolean;
}

/** Undefined where the best plan is not known to gain anything. */
export function shareOfGain(point: Profit, today: Profit, best: Profit): Share | undefined {
  const [gain, whole] = [differenceRange(point, today), differenceRange(best, today)];
  if (!gain || !whole || whole.least <= 0) return undefined;
  const isProven = isExact(gain) && isExact(whole);
  // The share of a loss has no useful bound.
  if (!isProven && gain.least < 0) return undefined;
  return { fraction: significant(gain.least / whole.most), isProven };
}

/** "64%", or "at least 64%". Only the whole is ever 100%. */
export function shareText({ fraction, isProven }: Share): string {
  const nearest = Math.round(100 * fraction);
  const isRounded = isProven && (nearest !== 100 || fraction >= 1);
  const percent = isRounded ? nearest : Math.floor(100 * fraction + TOLERANCE);
  return `${isProven ? "" : "at least "}${percent}%`;
}
