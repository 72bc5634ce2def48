import { areaAddress } from "../input/addresses";
import type { Source } from "../input/grid";
import type { Area } from "../input/workbook";
import type { Value } from "../report/sheet";
import { ExcelError } from "./errors";
import { loadPermissions, requireWritable } from "./permissions";
import { literal, rangeAt } from "./ranges";

export interface CellEdit {
  readonly area: Area;
  readonly value: Value;
  readonly numberFormat?: string;
  /** What the cell is to hold, for a message: "Time limit". */
  readonly what: string;
  /** The cell is not part of the table yet, and must be empty. */
  readonly isNew: boolean;
}

/** The area that a table must cover from now on. */
export interface Growth {
  readonly source: Source;
  readonly area: Area;
}

export interface TableEdits {
  readonly table: string;
  readonly edits: readonly CellEdit[];
  readonly growth?: Growth;
}

/** Makes all the edits, or none where one would replace a formula or land on other data. */
export async function applyEdits(
  context: Excel.RequestContext,
  { table, edits, growth }: TableEdits,
): Promise<void> {
  const cells = edits.map((edit) => {
    const range = rangeAt(context, edit.area).load(["formulas", "values"]);
    return { edit, range };
  });
  loadPermissions(context);
  await context.sync();
  requireWritable(context, { addsSheets: false });
  for (const { edit, range } of cells) requireReplaceable(table, edit, range);

  if (growth) resize(context, growth);
  for (const { edit, range } of cells) {
    if (edit.numberFormat) range.numberFormat = [[edit.numberFormat]];
    range.values = [[literal(edit.value)]];
  }
  await context.sync();
}

/** A name or an Excel table does not take in what an add-in writes beside it. */
export function resize(context: Excel.RequestContext, { source, area }: Growth): void {
  const { workbook } = context;
  const { kind, name, scope } = source;
  if (kind === "table") workbook.tables.getItem(name).resize(rangeAt(context, area));
  if (kind === "name") {
    const { names } = scope === undefined ? workbook : workbook.worksheets.getItem(scope);
    names.getItem(name).formula = `=${areaAddress(area, true)}`;
  }
}

function requireReplaceable(table: string, edit: CellEdit, range: Excel.Range): void {
  const { what, area, isNew } = edit;
  const [formula, value] = [range.formulas, range.values].flat(2) as unknown[];
  if (isNew && (formula !== "" || value !== "")) {
    throw new ExcelError(
      `The ${table} table has no room for ${what}, since ${areaAddress(area)} is in use. ` +
        "Insert a row or column there, and try again.",
    );
  }
  if (formula !== value) {
    throw new ExcelError(
      `${what} comes from a formula in ${areaAddress(area)}, which was left as it is. Change it there.`,
    );
  }
}
