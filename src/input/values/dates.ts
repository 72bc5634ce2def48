import { textOf } from "../grid";
import { dateCell } from "./formats";

const MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
const DATE = new RegExp(
  [
    String.raw`\b(?<year>20\d\d)[-/.年]?(?<month>\d\d?)[-/.月]?(?<day>\d\d?)\b`,
    String.raw`\b(?<one>\d\d?)[-/.](?<other>\d\d?)[-/.](?<last>(?:20)?\d\d)\b`,
    String.raw`(?:\b(?<before>\d\d?)(?:st|nd|rd|th)?[ -]?|\b)(?<name>${MONTHS})[a-z]*\.?[ -]?(?:(?<after>\d\d?)(?:st|nd|rd|th)?,? )?(?<named>20\d\d|(?<=\d[ -]?[a-z]+[ -]?)\d\d)\b`,
    String.raw`\b(?<alone>20\d\d)\b`,
  ].join("|"),
  "gi",
);

/** The latest day that the last date in a text could be, as 2027-03-31. Day and month may be either way round. */
export function lastDayIn(text: string): string | undefined {
  // Excel's count of days, where the cell has lost its format.
  if (/^[3-6]\d{4}$/.test(text)) return textOf(dateCell(Number(text)));
  const parts = [...text.matchAll(DATE)].at(-1)?.groups;
  if (!parts) return undefined;
  const { year, month, day, one, other, last, before, name, after, named, alone } = parts;
  if (name !== undefined)
    return dayOf(named, MONTHS.indexOf(name.toLowerCase()) / 4 + 1, before ?? after);
  if (last === undefined) return dayOf(year ?? alone, month, day);
  const [low, high] = [Math.min(Number(one), Number(other)), Math.max(Number(one), Number(other))];
  return high > 12 ? dayOf(last, low, high) : dayOf(last, high, low);
}

type Part = string | number;

function dayOf(year: Part = "", month: Part = 12, day: Part = 31): string {
  return `20${[year, month, day].map((part) => `0${part}`.slice(-2)).join("-")}`;
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export function isPast(text: string): boolean {
  return (lastDayIn(text) ?? "9") < today();
}
