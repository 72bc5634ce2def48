import { textOf } from "../grid";
import { type Unit, unitNamed } from "../vocabulary/units";
import type { Cell } from "../workbook";

/** A number typed as text. "1,234" has two values, and only its column can say which is meant. */
export interface Numeral {
  /** Its value if the decimal mark is a point. Absent if it cannot be. */
  readonly point?: number;
  /** Its value if the decimal mark is a comma. Absent if it cannot be. */
  readonly comma?: number;
  /** What stands beside the digits: "%", "USD/TEU" or "". It is always a unit. */
  readonly label: string;
}

// Thousands are set off in threes, or the Indian way: 12,34,567.
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(\.\d*)?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(,\d+)?$/;

/** Words between two numbers, or more before one than any currency has. */
const PROSE = /\d[^a-z]*[a-z]{2}.*\d|^(\W*[a-z]+ ){5}/i;

/** The unit that stands beside a number. Undefined where it is not understood. */
export function unitOfLabel(label: string): Unit | undefined {
  if (label === "") return {};
  return /^[\p{L}\p{N}\p{Sc}%/ .']+$/u.test(label) ? unitNamed(label) : undefined;
}

/** Reads "$1,234.50", "1 234,5", "(200)", "12 TEU", "10%" and the accountant's dash for 0. */
export function parseNumeral(typed: string): Numeral | undefined {
  // Normalising would turn the footnote mark of "500¹" into a digit.
  if (typed.length > 60 || /\p{No}/u.test(typed)) return undefined;
  const text = typed
    .normalize("NFKC")
    .replace(/[\p{Pd}−]/gu, "-")
    .replaceAll("’", "'")
    .replace(/(\d) ?[.,/]-+(?!\d)/, "$1")
    // Neither the brackets of "620 (USD)" nor the hyphen of "14-day" is a minus.
    .replace(/^([^(]*\d ?)\((\D+)\)$/, "$1 $2")
    .replace(/(\d)-(?=\p{L})/u, "$1 ");
  if (/^nil$/i.test(text) || /^-+$/.test(text.replace(/\p{Sc}|[A-Z]{3}/u, "").trim()))
    return { point: 0, comma: 0, label: "" };

  const parts = /^([^\d.,]*)([\d.,' ]*\d\.?)(e[+-]?\d+)?(\D*)$/i.exec(text);
  if (!parts) return undefined;
  const [, before = "", digits = "", exponent = "", after = ""] = parts;
  const affixes = `${before.replace(/^'/, "")} ${after}`;
  const sign = affixes.replace(/[^()+-]/g, "");
  const label = affixes.replace(/[()+-]/g, " ").trim();
  // A word before the digits makes a name of them, as in W1 or "Week 3".
  const isName = /\p{L}/u.test(before) && unitNamed(before)?.currency === undefined;
  if (!/^(\(\)|[+-]?)$/.test(sign) || isName || !unitOfLabel(label)) return undefined;

  const signed = (plain: string): number =>
    Number(`${sign === "-" || sign === "()" ? "-" : ""}${plain}${exponent}`) + 0;
  const point = WITH_POINT.test(digits) ? signed(digits.replace(/[, ']/g, "")) : undefined;
  const comma = WITH_COMMA.test(digits)
    ? signed(digits.replace(/[. ']/g, "").replace(",", "."))
    : undefined;
  if (point === undefined && comma === undefined) return undefined;
  return { point, comma, label };
}

/** Whether a cell holds a number, typed in any way, or what became of one. A dash does not. */
export function isFigure(cell: Cell): boolean {
  if (typeof cell !== "string") return cell !== null && typeof cell !== "boolean";
  return /\p{Nd}/u.test(cell) && !PROSE.test(cell) && parseNumeral(textOf(cell)) !== undefined;
}

/**
 * What a column's texts show of how they are written: its decimal mark; "thousands" where it has
 * no decimals and sets off every thousand; "mixed" where they contradict each other.
 */
export type Notation = "point" | "comma" | "thousands" | "mixed" | "unknown";

/** `numbers` are the column's cells that are not text. */
export function notationOf(numerals: readonly Numeral[], numbers: readonly number[]): Notation {
  const pointOnly = numerals.some(({ comma }) => comma === undefined);
  const commaOnly = numerals.some(({ point }) => point === undefined);
  if (pointOnly || commaOnly)
    return pointOnly && commaOnly ? "mixed" : pointOnly ? "point" : "comma";

  const doubtful = numerals.filter(({ point, comma }) => point !== comma);
  if (new Set(doubtful.map(hasComma)).size > 1) return "mixed";
  // Beside "545" and "911", "1,234" is the next step up. Beside "3" or "2500" it need not be.
  const largestPlain = numerals.reduce(
    (largest, { point = 0, comma }) => (point === comma ? Math.max(largest, point) : largest),
    0,
  );
  const areHundreds =
    numbers.length > 2 && numbers.every((value) => Number.isInteger(value) && value >= 100);
  return (largestPlain >= 100 && largestPlain < 1000) || areHundreds ? "thousands" : "unknown";
}

/** Of a numeral with two values: whether it was typed as "1,234" and not as "1.234". */
export function hasComma({ point = 0, comma = 0 }: Numeral): boolean {
  return Math.abs(point) > Math.abs(comma);
}
