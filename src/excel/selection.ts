import type { TableName } from "../input/reading";
import type { Area } from "../input/workbook";
import { changeWorkbook, withExcel } from "./batch";
import { ExcelError } from "./errors";
import { rangeOf } from "./ranges";
import { listSheets, type SheetEntry } from "./result-sheets";
import { inputsMayHaveChanged } from "./watch";

export function showSheet(name: string): Promise<void> {
  return withExcel(async (context) => {
    await activate(context, name);
  });
}

export function selectArea(area: Area): Promise<void> {
  return withExcel(async (context) => {
    rangeOf(await activate(context, area.sheet), area).select();
  });
}

/**
 * Names the selected cells `SlotPlan_<table>`, which is looked for before any name of the user's,
 * and gives their address. One cell stands for the block of filled cells around it.
 */
export function assignSelection(table: TableName): Promise<string> {
  return changeWorkbook(async (context) => {
    const { workbook } = context;
    const name = `SlotPlan_${table}`;
    const selected = workbook.getSelectedRange().load(["address", "cellCount"]);
    const region = selected.getSurroundingRegion().load(["address", "cellCount"]);
    const earlier = workbook.names.getItemOrNullObject(name);
    const active = workbook.worksheets.getActiveWorksheet().load("name");
    requireUsersSheet(await listSheets(context), active);

    const { address, cellCount } = selected.cellCount === 1 ? region : selected;
    if (cellCount === 1) {
      throw new ExcelError(`Select the ${table} table with its header row, and try again.`);
    }
    // Deleting and adding a name anew would break the formulas that use it.
    if (earlier.isNullObject) workbook.names.add(name, absoluteReference(address));
    else earlier.formula = absoluteReference(address);
    await context.sync();
    inputsMayHaveChanged();
    return address;
  });
}

/** Enters a formula in the active cell, if that is empty, and gives its address. */
export function insertFormula(formula: string): Promise<string> {
  return changeWorkbook(async (context) => {
    const cell = context.workbook.getActiveCell();
    cell.load(["address", "formulas", "values"]);
    const active = context.workbook.worksheets.getActiveWorksheet().load("name");
    requireUsersSheet(await listSheets(context), active);

    // A spilled value has no formula, and a formula may show no value.
    if ([cell.formulas, cell.values].flat(2).some((content) => content !== "")) {
      throw new ExcelError(
        `${cell.address} is not empty. Select an empty cell with room below and beside it.`,
      );
    }
    cell.formulas = [[formula]];
    return cell.address;
  });
}

async function activate(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const worksheet = context.workbook.worksheets.getItem(name);
  worksheet.load("visibility");
  await context.sync();
  if (worksheet.visibility !== "Visible") {
    throw new ExcelError(`The sheet ${name} is hidden. Right-click a sheet tab and choose Unhide.`);
  }
  worksheet.activate();
  return worksheet;
}

function requireUsersSheet(entries: readonly SheetEntry[], { name }: Excel.Worksheet): void {
  if (!entries.some(({ mark }) => mark?.sheet === name)) return;
  throw new ExcelError(`${name} is cleared at every solve. Select cells on a sheet of your own.`);
}

/** A name with a relative address would move with the active cell. */
function absoluteReference(address: string): string {
  const cellsAt = address.lastIndexOf("!") + 1;
  return `=${address.slice(0, cellsAt)}${address.slice(cellsAt).replace(/[A-Z]+|\d+/g, "$$$&")}`;
}
