import { FIRST_CELL, formatAt, setCell, type CellData, type Scalar, type SheetData } from "./book";

const NUMBER = /^[+-]?(\d[\d,]*\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const ERRORS = ["#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];
const DAY_MS = 86_400_000;

/** Puts a value in a cell as Excel does, which reads a string as if it were typed in the US. */
export function enter(sheet: SheetData, row: number, column: number, value: Scalar): void {
  const isTextCell = formatAt(sheet, row, column, "NumberFormat") === "@";
  if (value === "" || typeof value !== "string" || isTextCell) {
    setCell(sheet, row, column, value === "" ? undefined : { value });
    return;
  }
  const { numberFormat, ...cell } = interpret(value);
  setCell(sheet, row, column, cell);
  if (numberFormat) {
    const block = { ...FIRST_CELL, row, column };
    sheet.formats.push({ block, property: "NumberFormat", value: numberFormat });
  }
}

/** Excel counts days from the end of 1899. */
export function dateSerial(time: number): number {
  return (time - Date.UTC(1899, 11, 30)) / DAY_MS;
}

function interpret(text: string): CellData & { numberFormat?: string } {
  const number = (digits: string) => Number(digits.replaceAll(",", ""));
  if (text.startsWith("'")) return { value: text.slice(1) };
  if (NUMBER.test(text)) return { value: number(text) };
  if (text.endsWith("%") && NUMBER.test(text.slice(0, -1))) {
    return { value: number(text.slice(0, -1)) / 100, numberFormat: "0%" };
  }
  if (/^[=+-]./.test(text)) return { value: 0, formula: text.replace(/^=?/, "=") };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  if (ERRORS.includes(text)) return { value: text, isError: true };
  const [, month, day] = /^(\d\d?)[/-](\d\d?)$/.exec(text)?.map(Number) ?? [];
  if (month <= 12)
    return { value: dateSerial(Date.UTC(2026, month - 1, day)), numberFormat: "d-mmm" };
  return { value: text };
}
