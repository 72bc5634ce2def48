import { areaAddress } from "../input/addresses";
import type { TableName } from "../input/reading";
import type { Area } from "../input/workbook";
import { changeWorkbook, withExcel } from "./batch";
import { ExcelError } from "./errors";
import { blockOf, POSITION, rangeOf } from "./ranges";
import { listSheets } from "./result-sheets";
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
    const selected = workbook.getSelectedRange().load(POSITION);
    const region = selected.getSurroundingRegion().load(POSITION);
    const earlier = workbook.names.getItemOrNullObject(name);
    const sheet = await usersActiveSheet(context);
    await context.sync();

    const area = { sheet, ...blockOf(isOneCell(selected) ? region : selected) };
    if (isOneCell(area)) {
      throw new ExcelError(`Select the ${table} table with its header row, and try again.`);
    }
    const formula = `=${areaAddress(area, true)}`;
    // Deleting and adding a name anew would break the formulas that use it.
    if (earlier.isNullObject) workbook.names.add(name, formula);
    else earlier.formula = formula;
    await context.sync();
    inputsMayHaveChanged();
    return areaAddress(area);
  }).catch(needsSelected("one rectangle of cells"));
}

/** Enters a formula in the active cell, if that is empty, and gives its address. */
export function insertFormula(formula: string): Promise<string> {
  return changeWorkbook(async (context) => {
    const cell = context.workbook.getActiveCell();
    cell.load(["address", "formulas", "values"]);
    await usersActiveSheet(context);
    await context.sync();

    // A spilled value has no formula, and a formula may show no value.
    if ([cell.formulas, cell.values].flat(2).some((content) => content !== "")) {
      throw new ExcelError(
        `${cell.address} is not empty. Select an empty cell with room below and beside it.`,
      );
    }
    cell.formulas = [[formula]];
    return cell.address;
  }).catch(needsSelected("a cell"));
}

/** Only where the selection was asked for does Excel's InvalidSelection mean what it says. */
function needsSelected(wanted: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof ExcelError) || error.code !== "InvalidSelection") throw error;
    throw new ExcelError(`Select ${wanted}, and try again.`, error.code);
  };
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

/** The name of the active sheet, unless it is one that SlotPlan will clear. */
async function usersActiveSheet(context: Excel.RequestContext): Promise<string> {
  const active = context.workbook.worksheets.getActiveWorksheet().load("name");
  const entries = await listSheets(context);
  const { name } = active;
  if (!entries.some(({ mark }) => mark?.sheet === name)) return name;
  throw new ExcelError(`${name} is cleared at every solve. Select cells on a sheet of your own.`);
}

function isOneCell({ rowCount, columnCount }: Area | Excel.Range): boolean {
  return rowCount === 1 && columnCount === 1;
}
