import { sameName } from "../input/addresses";
import { ExcelError } from "./errors";

const LONGEST_SHEET_NAME = 31;

/** Queues what `requireWritable` needs. */
export function loadPermissions({ workbook }: Excel.RequestContext): void {
  workbook.load("readOnly");
  workbook.protection.load("protected");
}

/** Refuses before the first change what Excel would refuse half-way. */
export function requireWritable(
  { workbook }: Excel.RequestContext,
  { addsSheets }: { readonly addsSheets: boolean },
): void {
  if (workbook.readOnly) {
    throw new ExcelError(
      "The workbook is read-only, so nothing was written. Enable editing or save a copy, and try again.",
    );
  }
  if (addsSheets && workbook.protection.protected) {
    throw new ExcelError(
      "The workbook's structure is protected, so no sheet can be added. " +
        "Choose Review > Protect Workbook to lift that, and try again.",
    );
  }
}

/** The name itself, or else with the first number that is free: `SlotPlan Legs 2`. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const name = wanted.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix;
    if (!taken.some((other) => sameName(other, name))) return name;
  }
}
