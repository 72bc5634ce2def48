import type { Point } from "../../answers/point";
import { significant, TOLERANCE } from "../../common/numbers";
import {
  differenceRange,
  isExact,
  type Range,
  rangeComparison,
  rangeText,
} from "../../report/range";
import { difference } from "../../report/words";

export type Profit = Pick<Point, "profit" | "bound">;

/** A figure to no finer a digit than the width of its range gives a meaning to. */
export function withinReason(value: number, range: Range): number {
  if (isExact(range)) return value;
  const width = range.most - range.least;
  if (!Number.isFinite(width)) return Number(value.toPrecision(2));
  const step = 10 ** (Math.floor(Math.log10(width)) - 1);
  return significant(Math.round(value / step) * step);
}

/** For a cell, which stays a number. Where it is not proven, `gainCaveat` goes beside it. */
export function gainFigure(point?: Profit, from?: Profit): number | undefined {
  const gain = difference(point?.profit, from?.profit);
  const range = differenceRange(point, from);
  return gain === undefined || !range ? undefined : withinReason(gain, range);
}

/** Empty where the gain is proven, or there is none to speak of. */
export function gainCaveat(point?: Profit, from?: Profit, what = "The gain"): string {
  const range = differenceRange(point, from);
  return range && !isExact(range) ? `${what} is ${rangeText(range)}` : "";
}

/** "1,200 more", "the same", "100 to 900 less". */
export function moreOrLess(range: Range): string {
  return rangeComparison(range).replace(/ (than|as)$/, "");
}

/** ", 1,200 more than today", or nothing where either side has no plan. */
export function against(point: Profit, from: Profit | undefined, name: string): string {
  const range = differenceRange(point, from);
  return range ? `, ${rangeComparison(range)} ${name}` : "";
}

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
