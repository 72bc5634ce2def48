import type { Value } from "./sheet";

/**
 * How a figure is shown. `number` and `difference` show cents only where there are some, `price`
 * always does. `share`, `change` and `gap` are fractions, shown as percentages.
 */
export type Format = "text" | "number" | "difference" | "price" | "share" | "change" | "gap";

interface Look {
  readonly decimals: number;
  readonly signed: boolean;
  readonly percent: boolean;
}

/** Values that stand together get the same decimals, so that their digits line up. */
function lookOf(format: Format, values: readonly Value[]): Look {
  const needs = (scale: number, decimals: number): number =>
    values.some((value) => typeof value === "number" && !isWhole(value * scale)) ? decimals : 0;
  switch (format) {
    case "text":
    case "number":
      return { decimals: needs(1, 2), signed: false, percent: false };
    case "difference":
      return { decimals: needs(1, 2), signed: true, percent: false };
    case "price":
      return { decimals: 2, signed: false, percent: false };
    case "share":
      return { decimals: 1, signed: false, percent: true };
    case "change":
      return { decimals: needs(100, 1), signed: true, percent: true };
    case "gap":
      return { decimals: 3, signed: false, percent: true };
  }
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < 0.005;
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

/** "2026-01-31 14:05", in the user's time zone. */
export function clockTime(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 16).replace("T", " ");
}
