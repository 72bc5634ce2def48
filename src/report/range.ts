import type { Point } from "../answers/point";
import { difference, significant } from "../common/numbers";
import { formatter } from "./formats";
import { comparison } from "./words";

/** All that a difference between two best profits can be. Its ends meet where both are proven. */
export interface Range {
  readonly least: number;
  /** Either end is infinite where a search was stopped before it had a bound. */
  readonly most: number;
}

export type Profit = Pick<Point, "profit" | "bound">;

/** `value` less `from`. Undefined where either has no plan. */
export function differenceRange(value?: Profit, from?: Profit): Range | undefined {
  const least = difference(value?.profit, from?.bound ?? from?.profit);
  const most = difference(value?.bound ?? value?.profit, from?.profit);
  return least === undefined || most === undefined ? undefined : { least, most };
}

export function isExact({ least, most }: Range): boolean {
  return least === most;
}

/** Without the cents of a large sum. */
export function inRoundFigures(range: Range): Range {
  if (!isExact(range) || Math.abs(range.least) < 100) return range;
  return { least: Math.round(range.least), most: Math.round(range.most) };
}

/** The same difference, taken the other way. */
export function reversed({ least, most }: Range): Range {
  return { least: 0 - most, most: 0 - least };
}

/** "15,874", or "15,100 to 16,900". */
export function rangeText(range: Range): string {
  const { least, most } = roundedOutwards(range);
  const show = formatter("number", [least, most].filter(Number.isFinite));
  if (least === most) return show(least);
  if (most === Infinity) return least === -Infinity ? "any amount" : `at least ${show(least)}`;
  return least === -Infinity ? `at most ${show(most)}` : `${show(least)} to ${show(most)}`;
}

/** As `comparison`: "15,100 to 16,900 more than", "between 200 less and 900 more than". */
export function rangeComparison(range: Range): string {
  const { least, most } = range;
  if (isExact(range)) return comparison(roundedOutwards(range).least);
  if (least >= 0) return `${rangeText(range)} more than`;
  if (most <= 0) return `${rangeText(reversed(range))} less than`;
  if (!Number.isFinite(most - least)) return "an unknown amount more or less than";
  const ends = roundedOutwards(range);
  const show = formatter("number", [ends.least, ends.most]);
  return `between ${show(-ends.least)} less and ${show(ends.most)} more than`;
}

/** A figure to no finer a digit than the width of its range gives a meaning to. */
export function withinReason(value: number, range: Range): number {
  if (isExact(range)) return value;
  const width = range.most - range.least;
  if (!Number.isFinite(width)) return Number(value.toPrecision(2));
  const step = finestStep(width);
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

/** "1,200 more a week than", "the same as". */
export function weeklyComparison(range: Range): string {
  return rangeComparison(range).replace(/ than$/, " a week than");
}

/** ", 1,200 more than today", or nothing where either side has no plan. */
export function against(point: Profit, from: Profit | undefined, name: string): string {
  const range = differenceRange(point, from);
  return range ? `, ${rangeComparison(range)} ${name}` : "";
}

function roundedOutwards(range: Range): Range {
  const { least, most } = range;
  if (isExact(range) && Math.abs(least) >= 1) {
    const cents = Number(least.toFixed(2));
    return { least: cents, most: cents };
  }
  if (isExact(range) || !Number.isFinite(most - least)) return range;
  const step = finestStep(most - least);
  return { least: Math.floor(least / step) * step + 0, most: Math.ceil(most / step) * step + 0 };
}

function finestStep(width: number): number {
  return 10 ** (Math.floor(Math.log10(width)) - 1);
}
