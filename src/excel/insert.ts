import { at } from "../common/lists";
import { sameName } from "../input/addresses";
import { TABLE_NAMES } from "../input/reading";
import type { Catalogue } from "../input/workbook";
import type { Sheet } from "../report/sheet";
import { changeWorkbook, withExcel } from "./batch";
import { drawSheets } from "./draw-sheets";
import { ExcelError } from "./errors";
import { freeSheetName, loadPermissions, requireWritable } from "./permissions";
import { inputsMayHaveChanged } from "./watch";
import { openWorkbook } from "./workbook";

/** Adds a sample or the template, whole or not at all, and shows its first sheet. */
export function insertSheets(sheets: readonly Sheet[]): Promise<void> {
  return changeWorkbook(async (context) => {
    requireNoClash(sheets, await openWorkbook().catalogue());
    const worksheets = await addSheets(context, sheets);
    at(worksheets, 0).activate();
  }).finally(inputsMayHaveChanged);
}

/** Adds one more input table. It never takes the place of anything. */
export function addInputSheet(sheet: Sheet): Promise<void> {
  return changeWorkbook(async (context) => {
    const taken = namesIn(await openWorkbook().catalogue());
    const clash = [sheet.name, ...definedBy([sheet])].find((name) => isAmong(taken, name));
    if (clash) {
      throw new ExcelError(
        `This workbook already has a sheet, name or table called ${clash}, so nothing was written. ` +
          "Rename or delete it, and try again.",
      );
    }
    await addSheets(context, [sheet]);
  }).finally(inputsMayHaveChanged);
}

/** Adds one of SlotPlan's tables. Where its name is in other use, it gets the one that is read first. */
export async function addTableSheet(context: Excel.RequestContext, sheet: Sheet): Promise<void> {
  const catalogue = await openWorkbook().catalogue();
  const taken = namesIn(catalogue);
  const free = (name: string): string => (isAmong(taken, name) ? `SlotPlan_${name}` : name);
  const names = sheet.names?.map(({ name, block, table }) => ({
    name: free(name),
    block,
    table: table && free(table),
  }));
  const name = freeSheetName(
    sheet.name,
    catalogue.sheets.map((other) => other.name),
  );
  await addSheets(context, [{ ...sheet, name, names }]);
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
    if (!isTaken) await removeSheets(sheets).catch(() => undefined);
    throw error;
  }
  return drawings.map(({ worksheet }) => worksheet);
}

/** Removes what `addSheets` has added. */
export function removeSheets(sheets: readonly Sheet[]): Promise<void> {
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
  const clashes = namesIn(catalogue).filter((name) => isAmong(wanted, name));
  if (clashes.length === 0) return;
  throw new ExcelError(
    `This workbook already has a sheet, name or table called ${[...new Set(clashes)].join(", ")}, ` +
      "so nothing was inserted. Open a new workbook and insert it there.",
  );
}

function definedBy(sheets: readonly Sheet[]): string[] {
  return sheets.flatMap(({ names = [] }) =>
    names.flatMap(({ name, table }) => (table ? [name, table] : name)),
  );
}

function namesIn({ sheets, names, tables }: Catalogue): string[] {
  return [...sheets, ...names, ...tables].map(({ name }) => name);
}

function isAmong(names: readonly string[], name: string): boolean {
  return names.some((other) => sameName(other, name));
}
