import type { Settings } from "../contract/settings";
import type { Value } from "./sheet";

/**
 * How a figure is shown. `number` and `difference` show cents only where there are some, `price`
 * always does, and `rounded` drops them from a large sum. `tenths` is for average boxes. `share`,
 * `change` and `gap` are fractions, shown as percentages.
 */
export type Format =
  "text" | "number" | "difference" | "price" | "rounded" | "tenths" | "share" | "change" | "gap";

interface Look {
  readonly decimals: number;
  readonly signed: boolean;
  readonly percent: boolean;
}

const CENTS = 2;
/** Money may be in millions, where cents would hide it all, or in dong, where they are noise. */
const DIGITS = 5;
const MOST_DECIMALS = 10;
const TOO_LARGE_FOR_CENTS = 1e7;

/** Values that stand together get the same decimals, so that their digits line up. */
function lookOf(format: Format, values: readonly Value[]): Look {
  const numbers = values.filter((value) => typeof value === "number");
  const plain = { signed: false, percent: false };
  switch (format) {
    case "text":
    case "number":
      return { ...plain, decimals: decimalsOf(numbers) };
    case "difference":
      return { ...plain, decimals: decimalsOf(numbers), signed: true };
    case "price":
      return { ...plain, decimals: decimalsOf(numbers, CENTS) };
    case "rounded":
      return { ...plain, decimals: largest(numbers) < 100 ? decimalsOf(numbers) : 0 };
    case "tenths":
      return { ...plain, decimals: 1 };
    case "share":
      return { decimals: 1, signed: false, percent: true };
    case "change":
      return { decimals: fitIn(numbers, 2, 4) ? 0 : 1, signed: true, percent: true };
    case "gap":
      return { decimals: 3, signed: false, percent: true };
  }
}

/** None, or cents, or as many more as it takes to give the largest figure its digits. */
function decimalsOf(numbers: readonly number[], fewest = 0): number {
  const size = largest(numbers);
  if (size >= TOO_LARGE_FOR_CENTS) return 0;
  const wanted = DIGITS - 1 - Math.floor(Math.log10(size));
  const most = Math.min(Math.max(CENTS, wanted), MOST_DECIMALS);
  if (fewest === 0 && fitIn(numbers, 0, most)) return 0;
  let decimals = CENTS;
  while (decimals < most && !fitIn(numbers, decimals, most)) decimals++;
  return decimals;
}

function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** Whether so few decimals lose nothing that `most` would show. */
function fitIn(numbers: readonly number[], decimals: number, most: number): boolean {
  const [scale, unseen] = [10 ** decimals, 10 ** (decimals - most) / 2];
  return numbers.every((value) => Math.abs(value * scale - Math.round(value * scale)) < unseen);
}

/** Excel's number format for these values. */
export function numberFormat(format: Format, values: readonly Value[]): string {
  const { decimals, signed, percent } = lookOf(format, values);
  const fraction = decimals > 0 ? `.${"0".repeat(decimals)}` : "";
  const digits = percent ? `0${fraction}%` : `#,##0${fraction}`;
  return signed ? `+${digits};-${digits};${digits}` : digits;
}

/** Shows values as a sheet does under `numberFormat`. */
export function formatter(format: Format, values: readonly Value[]): (value: Value) => string {
  const { decimals, signed, percent } = lookOf(format, values);
  const numbers = new Intl.NumberFormat("en-US", {
    style: percent ? "percent" : "decimal",
    signDisplay: signed ? "exceptZero" : "auto",
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return (value) => (typeof value === "number" ? numbers.format(value) : String(value));
}

/** One value, as it would stand in a sentence. */
export function display(value: Value, format: Format): string {
  return formatter(format, [value])(value);
}

export function boxesFormat({ boxes }: Settings): Format {
  return boxes === "average" ? "tenths" : "number";
}

/** "1 box", "12.5 more boxes". Too few for one decimal keep two digits. */
export function boxCount(boxes: number, kind = ""): string {
  const shown = Number(boxes < 0.1 ? boxes.toPrecision(2) : boxes.toFixed(1));
  const count = shown.toLocaleString("en-US", { maximumFractionDigits: MOST_DECIMALS });
  return `${count} ${kind}${shown === 1 ? "box" : "boxes"}`;
}

/** "2026-01-31 14:05", in the user's time zone. */
export function clockTime(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 16).replace("T", " ");
}
