import { at } from "../common/lists";
import { numberCell } from "../input/values/formats";
import type { Area, Catalogue, Cell, DefinedName, Workbook } from "../input/workbook";
import { withExcel } from "./batch";
import { blockOf, POSITION } from "./ranges";
import { readInChunks } from "./read-in-chunks";

/** The workbook that is open in Excel. */
export const activeWorkbook: Workbook = {
  catalogue: () => withExcel(loadCatalogue),
  read: (areas) => readInChunks(areas, ["values", "valueTypes", "numberFormat"], cellsOf),
};

/** Names are read as formulas: asking Excel for the range of a broken one can crash it. */
const NAME_FIELDS = "items/name,items/formula";

async function loadCatalogue(context: Excel.RequestContext): Promise<Catalogue> {
  const { worksheets, names, tables, application } = context.workbook;
  worksheets.load("items/name");
  names.load(NAME_FIELDS);
  tables.load("items/name,items/showTotals");
  application.load("calculationMode");
  await context.sync();

  const sheets = worksheets.items.map((sheet) => ({
    name: sheet.name,
    used: sheet.getUsedRangeOrNullObject(true).load(POSITION),
    names: sheet.names.load(NAME_FIELDS),
  }));
  const tableParts = tables.items.map((table) => ({
    table,
    sheet: table.worksheet.load("name"),
    range: table.getRange().load(POSITION),
  }));
  await context.sync();

  return {
    sheets: sheets.map(({ name, used }) =>
      used.isNullObject ? { name } : { name, used: { sheet: name, ...blockOf(used) } },
    ),
    names: [
      ...definedNames(names),
      ...sheets.flatMap((sheet) =>
        definedNames(sheet.names).map((name) => ({ ...name, scope: sheet.name })),
      ),
    ],
    tables: tableParts.map(({ table, sheet, range }) => ({
      name: table.name,
      area: tableArea(table, { sheet: sheet.name, ...blockOf(range) }),
    })),
    manualCalculation: application.calculationMode === Excel.CalculationMode.manual,
  };
}

function definedNames(names: Excel.NamedItemCollection): DefinedName[] {
  return names.items.map(({ name, formula }) => ({ name, formula: String(formula) }));
}

function tableArea({ showTotals }: Excel.Table, whole: Area): Area {
  return showTotals ? { ...whole, rowCount: whole.rowCount - 1 } : whole;
}

function cellsOf({ values, valueTypes, numberFormat }: Excel.Range): Cell[][] {
  return values.map((row: (string | number | boolean)[], r) =>
    row.map((value, c) => {
      if (at(valueTypes, r)[c] === Excel.RangeValueType.error) {
        return { kind: "error", text: String(value) };
      }
      return typeof value === "number" ? numberCell(value, String(at(numberFormat, r)[c])) : value;
    }),
  );
}
