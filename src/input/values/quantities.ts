import { figure } from "../../common/numbers";
import { quoted, textOf, whyUnusable } from "../grid";
import { hasComma, type Notation, type Numeral, parseNumeral } from "./numerals";
import type { Cell } from "../workbook";

/** What a number counts, and so which values and units make sense for it. */
export interface Quantity {
  /** As a message says it: "TEU", "per box". */
  readonly unit: string;
  readonly least: number;
  readonly most: number;
  /** Units that may follow the number. Money takes a currency as well. */
  readonly suffix?: RegExp;
  readonly isMoney?: boolean;
  /** Never given to three decimals, so that "1,100" can only be eleven hundred. */
  readonly isCount?: boolean;
  readonly isWhole?: boolean;
  /** Units that would change the number's meaning, if a header named them. */
  readonly otherUnits?: RegExp;
}

// The upper limits leave room for any currency, and for 999,999 typed to mean "no limit".
export const SLOTS: Quantity = {
  unit: "TEU",
  least: 0,
  most: 1_000_000,
  suffix: /^(teus?|slots?)$/,
  isCount: true,
  otherUnits: /\b(feus?|ffe|000s?|thousands?|month|year)\b|%/i,
};
export const BOXES: Quantity = {
  unit: "boxes a week",
  least: 0,
  most: 10_000_000,
  suffix: /^(box|boxes|units?)$/,
  otherUnits: /\b(teus?|000s?|thousands?|month|monthly|year|yearly|annual)\b|%/i,
};
export const MONEY_PER_BOX: Quantity = {
  unit: "money per box",
  least: -1_000_000_000,
  most: 1_000_000_000,
  suffix: /^(\/|per)box$/,
  isMoney: true,
  otherUnits: /\b(teus?|000s?|thousands?|k|tons?|tonnes?)\b/i,
};
export const MONEY_PER_SLOT: Quantity = {
  ...MONEY_PER_BOX,
  unit: "money per TEU",
  least: 0,
  suffix: /^(\/|per)(teu|slot)$/,
  otherUnits: /\b(feus?|ffe|000s?|thousands?|k|days?)\b/i,
};
export const DAYS: Quantity = {
  unit: "days",
  least: 0,
  most: 730,
  suffix: /^(d|days?)$/,
  otherUnits: /\b(weeks?|wks?|hours?|hrs?|h)\b/i,
};
export const TONNES: Quantity = {
  unit: "tonnes",
  least: 0,
  most: 100,
  suffix: /^(t|mt|tons?|tonnes?)(\/teu)?$/,
  otherUnits: /\b(kgs?|lbs?)\b/i,
};

/** A number, or why there is none. `kind` names the fault, to sum up a long run of it. */
export type NumberReading =
  | { readonly value: number; readonly numeral?: Numeral }
  | { readonly fault: string; readonly kind: string };

/** Reads a cell that is not blank. `what` is the column or the setting. */
export function readNumber(
  cell: Cell,
  what: string,
  quantity: Quantity,
  notation: Notation = "unknown",
): NumberReading {
  const unusable = whyUnusable(cell, what);
  if (unusable !== undefined) return { fault: unusable, kind: "cells with no usable value" };
  if (typeof cell === "number") return withinRange(cell, what, quantity);

  const numeral = parseNumeral(textOf(cell));
  if (!numeral || !suits(numeral, quantity)) {
    const fault = `${what} is ${quoted(cell)}, which is not a number. Type the number alone, in ${quantity.unit}.`;
    return { fault, kind: "cells that are not numbers" };
  }
  const value = valueOf(numeral, quantity, notation);
  if (value !== undefined) return { ...withinRange(value, what, quantity), numeral };
  const fault = `${what} is the text ${quoted(cell)}, which could mean ${numeral.point ?? ""} or ${numeral.comma ?? ""}. Type it again without a thousands separator, or with other than three decimals.`;
  return { fault, kind: "numbers with an unclear decimal mark" };
}

function suits({ currency, unit }: Numeral, { isMoney = false, suffix }: Quantity): boolean {
  return (currency === undefined || isMoney) && (unit === "" || suffix?.test(unit) === true);
}

function valueOf(numeral: Numeral, quantity: Quantity, notation: Notation): number | undefined {
  const { point, comma, currency, unit } = numeral;
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  if (notation === "point" || notation === "comma") return numeral[notation];

  const [thousands, decimal] = hasComma(numeral) ? [point, comma] : [comma, point];
  if (unit === "%" || Math.abs(thousands) > quantity.most) return decimal;
  if (notation === "mixed") return undefined;
  const isUsualForCurrency = currency === "EUR" || (currency !== undefined && hasComma(numeral));
  return notation === "thousands" || quantity.isCount || isUsualForCurrency ? thousands : undefined;
}

function withinRange(
  value: number,
  what: string,
  { least, most, unit, isWhole }: Quantity,
): NumberReading {
  if (isWhole && !Number.isInteger(value)) {
    return { fault: `${what} is ${value}. Type a whole number of ${unit}.`, kind: "fractions" };
  }
  if (value >= least && value <= most) return { value: value + 0 };
  const fault = `${what} is ${value}. Type a number from ${figure(least)} to ${figure(most)}, in ${unit}.`;
  return { fault, kind: "numbers out of range" };
}
