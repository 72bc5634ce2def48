import { addSheet, named } from "../stand-in/book";
import type { StandInExcel } from "../stand-in/excel";
import { eventually } from "../stand-in/in-jest";

/** Enters each formula on a sheet of its own, named F0, F1 and so on, and waits for all. */
export async function enter(excel: StandInExcel, ...formulas: string[]) {
  formulas.forEach((formula, index) => {
    if (!named(excel.book.sheets, `F${index}`)) addSheet(excel.book, `F${index}`);
    excel.type(`F${index}!A1`, `=SLOTPLAN.${formula}`);
  });
  await eventually(() => expect(excel.calculator.busy).toBe(false));
  return formulas.map((_, index) => shown(excel, index));
}

/** What a formula spills, or its error with the message: `#N/A: …`. */
export function shown(excel: StandInExcel, index = 0) {
  const cell = excel.cell(`F${index}!A1`);
  return cell?.isError ? `${cell.value}: ${cell.message}` : excel.values(`F${index}`);
}
