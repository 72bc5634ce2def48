import { at } from "../common/lists";
import { numberCell } from "../input/values/formats";
import type { Area, Catalogue, Cell, DefinedName, ExcelTable, Workbook } from "../input/workbook";
import { withExcel } from "./batch";
import { readMarks } from "./marks";
import { readMerges } from "./merges";
import { resolveNames } from "./names";
import { blockOf, POSITION } from "./ranges";
import { readInChunks } from "./read-in-chunks";

interface ExcelCatalogue extends Catalogue {
  readonly sheets: readonly { readonly id: string; readonly name: string; readonly used?: Area }[];
}

/** The workbook that is open in Excel, for one reading: its catalogue is asked for once. */
export function openWorkbook(): Required<Workbook> {
  let loading: Promise<ExcelCatalogue> | undefined;
  const catalogue = (): Promise<ExcelCatalogue> => (loading ??= withExcel(loadCatalogue));
  return {
    catalogue,
    resolve: async (names) => resolveNames(names, (await catalogue()).tables),
    read: (areas) => readInChunks(areas, ["values", "valueTypes", "numberFormat"], cellsOf),
    marks: readMarks,
    merges: async (areas) => readMerges(areas, (await catalogue()).sheets),
  };
}

/** All names are read as formulas: asking Excel for the range of a broken one can crash it. */
const NAME_FIELDS = "items/name,items/formula";

async function loadCatalogue(context: Excel.RequestContext): Promise<ExcelCatalogue> {
  const { worksheets, names, tables, application } = context.workbook;
  worksheets.load("items/id,items/name");
  names.load(NAME_FIELDS);
  tables.load("items/name,items/showHeaders,items/showTotals");
  application.load("calculationMode");
  await context.sync();

  const sheets = worksheets.items.map((sheet) => ({
    id: sheet.id,
    name: sheet.name,
    used: sheet.getUsedRangeOrNullObject(true).load(POSITION),
    names: sheet.names.load(NAME_FIELDS),
  }));
  const tableParts = tables.items.map((table) => {
    if (!table.showHeaders) table.columns.load("items/name");
    return { table, range: table.getRange().load([...POSITION, "worksheet/name"]) };
  });
  await context.sync();

  return {
    sheets: sheets.map(({ id, name, used }) => ({
      id,
      name,
      used: used.isNullObject ? undefined : { sheet: name, ...blockOf(used) },
    })),
    names: [
      ...definedNames(names),
      ...sheets.flatMap((sheet) =>
        definedNames(sheet.names).map((name) => ({ ...name, scope: sheet.name })),
      ),
    ],
    tables: tableParts.map(({ table, range }) => excelTable(table, range)),
    manualCalculation: application.calculationMode === Excel.CalculationMode.manual,
  };
}

function definedNames(names: Excel.NamedItemCollection): DefinedName[] {
  return names.items.map(({ name, formula }) => ({ name, formula: String(formula) }));
}

function excelTable(table: Excel.Table, range: Excel.Range): ExcelTable {
  const { name, showHeaders, showTotals } = table;
  const rowCount = range.rowCount - Number(showTotals);
  return {
    name,
    area: { sheet: range.worksheet.name, ...blockOf(range), rowCount },
    ...(showTotals && { hasTotals: true }),
    ...(!showHeaders && { hiddenHeader: table.columns.items.map((column) => column.name) }),
  };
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
