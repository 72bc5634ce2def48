/** A number typed as text. "1,234" has two values, and only its column can say which is meant. */
export interface Numeral {
  /** Its value if the decimal mark is a point. Absent if it cannot be. */
  readonly point?: number;
  /** Its value if the decimal mark is a comma. Absent if it cannot be. */
  readonly comma?: number;
  readonly currency?: string;
  /** What else stands beside the digits, in lower case: "%", "teu" or "". */
  readonly unit: string;
}

const CURRENCY =
  /(?:US|HK|NT|[SACR])?\p{Sc}|(?<!\p{L})(?:USD|EUR|GBP|JPY|CNY|RMB|HKD|SGD|TWD|NTD|KRW|INR|IDR|VND|THB|MYR|PHP|AUD|CAD|CHF|DKK|NOK|SEK|AED|BRL|ZAR)(?!\p{L})/iu;

const CURRENCY_CODES = new Map([
  ["US$", "USD"],
  ["HK$", "HKD"],
  ["NT$", "TWD"],
  ["S$", "SGD"],
  ["€", "EUR"],
  ["£", "GBP"],
  ["A$", "AUD"],
  ["C$", "CAD"],
  ["R$", "BRL"],
  ["RMB", "CNY"],
  ["NTD", "TWD"],
]);

/** Signs that several currencies share. */
const SHARED_SIGNS = new Map([
  ["$", ["USD", "HKD", "SGD", "TWD", "AUD", "CAD"]],
  ["¥", ["JPY", "CNY"]],
]);

// Thousands are set off in threes, or the Indian way: 12,34,567.
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(\.\d*)?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(,\d+)?$/;

/** The currency that a text names, as its code where the sign has one. */
export function currencyIn(text: string): string | undefined {
  const sign = CURRENCY.exec(text.normalize("NFKC"))?.[0].toUpperCase();
  return sign === undefined ? undefined : (CURRENCY_CODES.get(sign) ?? sign);
}

export function mayBeSameCurrency(a: string, b: string): boolean {
  const standsFor = (sign: string, code: string): boolean =>
    SHARED_SIGNS.get(sign)?.includes(code) === true;
  return a === b || standsFor(a, b) || standsFor(b, a);
}

/** Reads "$1,234.50", "1 234,5", "(200)", "12 TEU", "10%" and the accountant's dash for 0. */
export function parseNumeral(typed: string): Numeral | undefined {
  // Normalising would turn the footnote mark of "500¹" into a digit.
  if (typed.length > 60 || /\p{No}/u.test(typed)) return undefined;
  const text = typed
    .normalize("NFKC")
    .replace(/[\p{Pd}−]/gu, "-")
    .replaceAll("’", "'")
    .replace(/(\d)[.,]-+$/, "$1");
  if (/^-+$/.test(text.replace(CURRENCY, "").trim())) return { point: 0, comma: 0, unit: "" };

  const parts = /^([^\d.,]*)([\d.,' ]*\d\.?)(e[+-]?\d+)?(\D*)$/i.exec(text);
  if (!parts) return undefined;
  const [, before = "", digits = "", exponent = "", after = ""] = parts;
  const affixes = `${before} ${after}`;
  const [, sign, unit] =
    /^(\(\)|[+-]?)([\p{L}%/]*)$/u.exec(affixes.replace(CURRENCY, "").replace(/^'|\s/g, "")) ?? [];
  if (sign === undefined || unit === undefined) return undefined;

  const signed = (plain: string): number =>
    Number(`${sign === "-" || sign === "()" ? "-" : ""}${plain}${exponent}`) + 0;
  const point = WITH_POINT.test(digits) ? signed(digits.replace(/[, ']/g, "")) : undefined;
  const comma = WITH_COMMA.test(digits)
    ? signed(digits.replace(/[. ']/g, "").replace(",", "."))
    : undefined;
  if (point === undefined && comma === undefined) return undefined;
  return { point, comma, currency: currencyIn(affixes), unit: unit.toLowerCase() };
}

/**
 * What a column's texts show of how they are written: its decimal mark; "thousands" where it has
 * no decimals and sets off every thousand; "mixed" where they contradict each other.
 */
export type Notation = "point" | "comma" | "thousands" | "mixed" | "unknown";

export function notationOf(numerals: readonly Numeral[]): Notation {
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
  return largestPlain >= 100 && largestPlain < 1000 ? "thousands" : "unknown";
}

/** Of a numeral with two values: whether it was typed as "1,234" and not as "1.234". */
export function hasComma({ point = 0, comma = 0 }: Numeral): boolean {
  return Math.abs(point) > Math.abs(comma);
}
