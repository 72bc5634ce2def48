import type { Point } from "../answers/point";
import { formatter } from "./formats";
import { comparison, difference } from "./words";

/** All that a difference between two best profits can be. Its ends meet where both are proven. */
export interface Range {
  readonly least: number;
  /** Either end is infinite where a search was stopped before it had a bound. */
  readonly most: number;
}

type Profit = Pick<Point, "profit" | "bound">;

/** `value` less `from`. Undefined where either has no plan. */
export function differenceRange(value?: Profit, from?: Profit): Range | undefined {
  const least = difference(value?.profit, from?.bound ?? from?.profit);
  const most = difference(value?.bound ?? value?.profit, from?.profit);
  return least === undefined || most === undefined ? undefined : { least, most };
}

export function isExact({ least, most }: Range): boolean {
  return least === most;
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
  if (isExact(range)) return comparison(least);
  if (least >= 0) return `${rangeText(range)} more than`;
  if (most <= 0) return `${rangeText(reversed(range))} less than`;
  if (!Number.isFinite(most - least)) return "an unknown amount more or less than";
  const ends = roundedOutwards(range);
  const show = formatter("number", [ends.least, ends.most]);
  return `between ${show(-ends.least)} less and ${show(ends.most)} more than`;
}

/** To no finer a digit than the width of the range gives a meaning to. */
function roundedOutwards(range: Range): Range {
  const { least, most } = range;
  if (isExact(range) || !Number.isFinite(most - least)) return range;
  const step = 10 ** (Math.floor(Math.log10(most - least)) - 1);
  return { least: Math.floor(least / step) * step + 0, most: Math.ceil(most / step) * step + 0 };
}
