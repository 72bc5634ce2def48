import type { Cell } from "../workbook";

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = 2_958_465;

/** Whether a number format shows a date or a time. `0 "days"` and `#,##0 USD` do not. */
export function isDateFormat(numberFormat: string): boolean {
  const codes = numberFormat
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "")
    .replace(/s\.0+/gi, "s");
  return /[dmyhs]/i.test(codes) && !/[0#?]/.test(codes);
}

/** A date or time, from Excel's count of days. */
export function dateCell(days: number): Cell {
  if (!(days >= 0 && days <= LAST_DAY)) return { kind: "date", text: "####" };
  // Excel counts a 29 February 1900, so the days before it are one off.
  const moment = new Date(DAY_ZERO + Math.round((days < 60 ? days + 1 : days) * DAY_MS));
  const text = moment.toISOString();
  return { kind: "date", text: days < 1 ? text.slice(11, 16) : text.slice(0, 10) };
}

export function numberCell(value: number, numberFormat: string): Cell {
  return isDateFormat(numberFormat) ? dateCell(value) : value;
}
