import { at } from "../common/lists";
import { sameName } from "../input/addresses";
import { TABLE_NAMES } from "../input/reading";
import type { Catalogue } from "../input/workbook";
import type { Sheet } from "../report/sheet";
import { changeWorkbook, withExcel } from "./batch";
import { drawSheets } from "./draw-sheets";
import { ExcelError } from "./errors";
import { loadPermissions, requireWritable } from "./permissions";
import { inputsMayHaveChanged } from "./watch";
import { activeWorkbook } from "./workbook";

/** Adds a sample or the template, whole or not at all, and shows its first sheet. */
export function insertSheets(sheets: readonly Sheet[]): Promise<void> {
  return changeWorkbook(async (context) => {
    requireNoClash(sheets, await activeWorkbook.catalogue());
    const worksheets = await addSheets(context, sheets);
    at(worksheets, 0).activate();
  }).finally(inputsMayHaveChanged);
}

/** Adds sheets and names that the workbook does not have yet, and takes them back on a failure. */
export async function addSheets(
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
): Promise<Excel.Worksheet[]> {
  loadPermissions(context);
  await context.sync();
  requireWritable(context, { addsSheets: true });

  const drawings = sheets.map((sheet) => {
    const worksheet = context.workbook.worksheets.add(sheet.name);
    return { sheet, worksheet };
  });
  try {
    await drawSheets(context, drawings);
    await context.sync();
  } catch (error) {
    // A name that a co-author has taken in the meantime is not ours to delete.
    const isTaken = error instanceof OfficeExtension.Error && error.code === "ItemAlreadyExists";
    if (!isTaken) await takeBack(sheets).catch(() => undefined);
    throw error;
  }
  return drawings.map(({ worksheet }) => worksheet);
}

function takeBack(sheets: readonly Sheet[]): Promise<void> {
  return withExcel(async (context) => {
    const { names, worksheets } = context.workbook;
    const added = [
      ...definedBy(sheets).map((name) => names.getItemOrNullObject(name)),
      ...sheets.map(({ name }) => worksheets.getItemOrNullObject(name)),
    ];
    await context.sync();
    for (const item of added) if (!item.isNullObject) item.delete();
  });
}

/** A table of the user's would hide one of ours, be hidden by it, or be read along with it. */
function requireNoClash(sheets: readonly Sheet[], catalogue: Catalogue): void {
  const wanted = [
    ...sheets.map(({ name }) => name),
    ...definedBy(sheets),
    ...TABLE_NAMES.flatMap((table) => [table, `SlotPlan_${table}`]),
  ];
  const clashes = [...catalogue.sheets, ...catalogue.names, ...catalogue.tables]
    .map(({ name }) => name)
    .filter((name) => wanted.some((other) => sameName(name, other)));
  if (clashes.length === 0) return;
  throw new ExcelError(
    `This workbook already has a sheet, name or table called ${[...new Set(clashes)].join(", ")}, ` +
      "so nothing was inserted. Open a new workbook and insert it there.",
  );
}

function definedBy(sheets: readonly Sheet[]): string[] {
  return sheets.flatMap(({ names = [] }) => names.map(({ name }) => name));
}
