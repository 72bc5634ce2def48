import { at } from "../common/lists";
import type { Tables } from "../input/find/tables";
import type { Area } from "../input/workbook";
import { withExcel } from "./batch";
import { changesMeaningOfRanges } from "./given-ranges";
import { blockOf, cellBlock, POSITION, rangeAt } from "./ranges";
import { readInChunks } from "./read-in-chunks";

/** Until the add-in has loaded, Excel spells a formula `_xldudf_SLOTPLAN_SOLVE(…)`. */
const ANY_FORMULA = /SLOTPLAN[._][A-Z]+\(/i;

/** Without its first table, a formula reads the workbook behind Excel's back. */
const FORMULA_WITHOUT_LINES =
  /SLOTPLAN[._](?:[A-Z]+\(\s*[,)]|STUDY\((?!\s*"[^"]*"\s*,\s*[^\s,)]))/i;

/** Calculates every SLOTPLAN formula, even where calculation is manual. */
export function recalculateFormulas(): Promise<void> {
  return recalculate(ANY_FORMULA, { evenIfManual: true });
}

/** After an edit, calculates the formulas that Excel does not know to depend on it. */
export function recalculateFollowers(tables: Tables): Promise<void> {
  const pattern = changesMeaningOfRanges(tables) ? ANY_FORMULA : FORMULA_WITHOUT_LINES;
  return recalculate(pattern, { evenIfManual: false });
}

async function recalculate(pattern: RegExp, options: { evenIfManual: boolean }): Promise<void> {
  const { areas, isManual } = await withExcel(findFormulas);
  const grids = await readInChunks(areas, ["formulas"], ({ formulas }): unknown[][] => formulas);
  const cells = areas.flatMap((area, index) => cellsMatching(pattern, area, at(grids, index)));
  if (cells.length === 0) return;

  await withExcel(async (context) => {
    const { application } = context.workbook;
    for (const cell of cells) rangeAt(context, cell).setDirty();
    // Unlike Range.calculate, this reaches the cells that depend on ours.
    if (options.evenIfManual || !isManual) application.calculate("Recalculate");
    await context.sync();
  });
}

async function findFormulas(
  context: Excel.RequestContext,
): Promise<{ areas: Area[]; isManual: boolean }> {
  const { worksheets, application } = context.workbook;
  worksheets.load("items/name,items/protection/protected");
  application.load("calculationMode");
  await context.sync();

  const found = worksheets.items.map((worksheet) => {
    // Excel refuses to pick out special cells on a protected sheet.
    const cells = worksheet.protection.protected
      ? worksheet.getUsedRangeOrNullObject(true).load(POSITION)
      : worksheet
          .getRange()
          .getSpecialCellsOrNullObject("Formulas")
          .load(POSITION.map((field) => `areas/items/${field}`).join());
    return { sheet: worksheet.name, cells };
  });
  await context.sync();

  const areas = found.flatMap(({ sheet, cells }) => {
    if (cells.isNullObject) return [];
    const ranges = "areas" in cells ? cells.areas.items : [cells];
    return ranges.map((range) => ({ sheet, ...blockOf(range) }));
  });
  return { areas, isManual: application.calculationMode === Excel.CalculationMode.manual };
}

function cellsMatching(pattern: RegExp, area: Area, formulas: readonly unknown[][]): Area[] {
  return formulas.flatMap((cells, row) =>
    cells.flatMap((formula, column) =>
      typeof formula === "string" && formula.startsWith("=") && pattern.test(formula)
        ? [{ sheet: area.sheet, ...cellBlock(area.row + row, area.column + column) }]
        : [],
    ),
  );
}
