import { remembered } from "../remembered";
import type { Cell } from "../workbook";

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = 2_958_465;

/** Whether a number format shows a date or a time. `0 "days"` and `#,##0 USD` do not. */
function isDateFormat(numberFormat: string): boolean {
  const codes = numberFormat
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "")
    .replace(/s\.0+/gi, "s");
  // g and e are the era and its year, in Japan and Taiwan.
  return /[dmyhsge]/i.test(codes) && !/[0#?]/.test(codes);
}

/** A date or time, from Excel's count of days. */
export function dateCell(days: number): Cell {
  if (!(days >= 0 && days <= LAST_DAY)) return { kind: "date", text: "####" };
  // Excel counts a 29 February 1900, so the days before it are one off.
  const moment = new Date(DAY_ZERO + Math.round((days < 60 ? days + 1 : days) * DAY_MS));
  const text = moment.toISOString();
  return { kind: "date", text: days < 1 ? text.slice(11, 16) : text.slice(0, 10) };
}

/** The unit or currency that a number format shows beside a positive number, or "". */
function labelOf(numberFormat: string): string {
  const [positive = ""] = /^("[^"]*"|\\.|[^;])*/.exec(numberFormat) ?? [];
  const pieces: string[] =
    positive.replace(/General|E[+-]/gi, "0").match(/"[^"]*"|[\\_*].|\[[^\]]*\]|./gu) ?? [];
  if (pieces.includes("%")) return "%";
  const label = pieces
    .map(shownBy)
    .join("")
    .replace(/[()+\s-]+/g, " ")
    .trim();
  // A comma after the digits shows thousands of a value that is itself in units.
  const isScaled = /[0#?],+(?![0#?,])/.test(pieces.filter((piece) => piece.length === 1).join(""));
  const unscaled = isScaled
    ? label.replace(
        /\b(k|m|mn|mio|tsd|thousands?|millions?)\b|\b[kmt](?=USD|EUR)|[千万]|百万/gi,
        "",
      )
    : label;
  return /[\p{L}\p{Sc}%]/u.test(unscaled) ? unscaled.trim().replace(/^%$/, "percent") : "";
}

function shownBy(piece: string): string {
  if (piece.startsWith('"')) return piece.slice(1, -1);
  if (piece.startsWith("\\")) return piece.slice(1);
  if (piece.startsWith("[")) return ` ${/^\[\$([^\]-]*)/.exec(piece)?.[1] ?? ""} `;
  return /^[\p{L}\p{Sc}]$/u.test(piece) ? piece : " ";
}

/** Makes the cells of all numbers that have one format. */
export const numberReader = remembered((numberFormat): ((value: number) => Cell) => {
  if (isDateFormat(numberFormat)) return dateCell;
  const label = labelOf(numberFormat);
  return label === "" ? (value) => value : (value) => ({ kind: "number", value, label });
});

export function numberCell(value: number, numberFormat: string): Cell {
  return numberReader(numberFormat)(value);
}
