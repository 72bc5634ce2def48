import { figure, significant } from "../../common/numbers";
import { quoted, textOf, whyUnusable } from "../grid";
import { type Conversion, conversionOf, type Quantity, SAME } from "../vocabulary/quantities";
import type { Cell } from "../workbook";
import { hasComma, type Notation, type Numeral, parseNumeral, unitOfLabel } from "./numerals";

/** A number with what stands beside it, in its text or through its format: "TEU", "%" or "". */
export interface Figure {
  readonly value: number;
  readonly label: string;
  /** Present where it was typed as text. */
  readonly numeral?: Numeral;
}

/** Why there is no number. `kind` names the fault, to sum up a long run of it. */
export interface Fault {
  readonly fault: string;
  readonly kind: string;
}

export type NumberReading = Figure | Fault;

/** Reads a cell that is not blank, in its quantity's own unit. `what` is the column or setting. */
export function readNumber(
  cell: Cell,
  what: string,
  quantity: Quantity,
  notation?: Notation,
): NumberReading {
  const shown = readFigure(cell, what, quantity, notation);
  if ("fault" in shown) return shown;
  const conversion = conversionOf(unitOfLabel(shown.label) ?? {}, quantity);
  if (conversion?.teuPower !== 0) return wrongUnit(cell, what, quantity);
  const value = converted(shown.value, conversion);
  return rangeFault(value, what, quantity) ?? { ...shown, value };
}

/** Reads a cell that is not blank, as it is shown: 10% is 10, with its label. */
export function readFigure(
  cell: Cell,
  what: string,
  quantity: Quantity,
  notation: Notation = "unknown",
): NumberReading {
  if (typeof cell === "number") return { value: cell, label: "" };
  if (typeof cell === "object" && cell?.kind === "number") {
    const { value, label } = cell;
    return { value: label === "%" ? significant(value * 100) : value, label };
  }
  const unusable = whyUnusable(cell, what);
  if (unusable !== undefined) return { fault: unusable, kind: "cells with no usable value" };

  // Two lines in a cell are two figures, though a space would set off thousands.
  const isTwo = typeof cell === "string" && /\d\s*\n\s*\d/.test(cell);
  const numeral = isTwo ? undefined : parseNumeral(textOf(cell));
  if (!numeral) {
    const fault = `${what} is ${quoted(cell)}, which is not a number. Type the number alone, in ${quantity.unit}.`;
    return { fault, kind: "cells that are not numbers" };
  }
  const value = valueOf(numeral, quantity, notation);
  if (value !== undefined) return { value, label: numeral.label, numeral };
  const fault = `${what} is the text ${quoted(cell)}, which could mean ${numeral.point ?? ""} or ${numeral.comma ?? ""}. Type it again without a thousands separator, or with other than three decimals.`;
  return { fault, kind: "numbers with an unclear decimal mark" };
}

function valueOf(numeral: Numeral, quantity: Quantity, notation: Notation): number | undefined {
  const { point, comma, label } = numeral;
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  if (notation === "point" || notation === "comma") return numeral[notation];

  const { currency, scale } = unitOfLabel(label) ?? {};
  const [thousands, decimal] = hasComma(numeral) ? [point, comma] : [comma, point];
  if (label === "%" || Math.abs(thousands) > quantity.most) return decimal;
  if (notation === "mixed" || scale !== undefined) return undefined;
  const isUsualForCurrency = currency === "EUR" || (currency !== undefined && hasComma(numeral));
  return notation === "thousands" || quantity.isCount || isUsualForCurrency ? thousands : undefined;
}

export function converted(value: number, conversion: Conversion, teu = 1): number {
  // Adding 0 turns −0 into 0.
  if (conversion === SAME) return value + 0;
  return significant(value * conversion.factor * teu ** conversion.teuPower);
}

export function wrongUnit(cell: Cell, what: string, { unit }: Quantity): Fault {
  const isFormatted = typeof cell === "object" && cell?.kind === "number";
  const fault = isFormatted
    ? `${what} is shown in ${quoted(cell.label)} by its number format, which does not convert to ${unit}. Give it in ${unit}, and clear the format.`
    : `${what} is ${quoted(cell)}, which is not a number in ${unit}, and does not convert. Type the number alone, in ${unit}.`;
  return { fault, kind: "numbers in another unit" };
}

export function rangeFault(
  value: number,
  what: string,
  { least, most, unit, isWhole }: Quantity,
): Fault | undefined {
  if (isWhole && !Number.isInteger(value)) {
    return { fault: `${what} is ${value}. Type a whole number of ${unit}.`, kind: "fractions" };
  }
  if (value >= least && value <= most) return undefined;
  const fault = `${what} is ${value}. Type a number from ${figure(least)} to ${figure(most)}, in ${unit}.`;
  return { fault, kind: "numbers out of range" };
}
