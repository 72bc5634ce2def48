import { areaAddress } from "../input/addresses";
import type { Area, DefinedName, ExcelTable } from "../input/workbook";
import { withExcel } from "./batch";
import { throwUnlessRefusal } from "./errors";
import { blockOf, POSITION } from "./ranges";

/**
 * A formula, several areas, another file, or #REF! in any language. Excel may throw or crash on
 * their ranges, and the command line could not read them either.
 */
const NOT_A_RANGE = /\(|#[^\]]*!|\][^!]*!|![^!]*!/;

/** Asks Excel where names point, since it gives their formulas in its own language and style. */
export async function resolveNames(
  names: readonly DefinedName[],
  tables: readonly ExcelTable[],
): Promise<DefinedName[]> {
  const areas = await areasOf(
    names.filter(({ formula }) => !NOT_A_RANGE.test(formula.replace(/'[^'[]*'/g, "sheet"))),
  );
  return names.map((name) => {
    const area = areas.get(name);
    if (!area) return name;
    // A name that stands for a table goes on doing so, header and all.
    const table = !name.formula.includes("!") && tables.find((other) => spans(area, other.area));
    return { ...name, formula: table ? `${table.name}[#All]` : areaAddress(area, true) };
  });
}

async function areasOf(names: readonly DefinedName[]): Promise<Map<DefinedName, Area>> {
  if (names.length === 0) return new Map();
  try {
    return await withExcel((context) => askFor(context, names));
  } catch (error) {
    throwUnlessRefusal(error);
    // One bad name fails the whole request. It is left to the reader, which says what is wrong.
    const singles = names.length > 1 ? names.map((name) => areasOf([name])) : [];
    return new Map((await Promise.all(singles)).flatMap((areas) => [...areas]));
  }
}

async function askFor(
  context: Excel.RequestContext,
  names: readonly DefinedName[],
): Promise<Map<DefinedName, Area>> {
  const { workbook } = context;
  const asked = names.map((defined) => {
    const { name, scope } = defined;
    const owner = scope === undefined ? workbook : workbook.worksheets.getItem(scope);
    const range = owner.names.getItem(name).getRangeOrNullObject();
    return { defined, range: range.load([...POSITION, "worksheet/name"]) };
  });
  await context.sync();
  return new Map(
    asked
      .filter(({ range }) => !range.isNullObject)
      .map(({ defined, range }) => [defined, { sheet: range.worksheet.name, ...blockOf(range) }]),
  );
}

/** Whether an area has all of a table's columns and rows of data. */
function spans(area: Area, table: Area): boolean {
  return (
    area.sheet === table.sheet &&
    area.column === table.column &&
    area.columnCount === table.columnCount &&
    [0, 1].includes(area.row - table.row) &&
    area.row + area.rowCount >= table.row + table.rowCount
  );
}
