import { tidy } from "../common/numbers";
import { areaAddress } from "../input/addresses";
import { settingNamed } from "../input/vocabulary/settings";
import { readTables } from "../input/find/tables";
import type { Area, Catalogue } from "../input/workbook";
import type { Sheet, Value } from "../report/sheet";
import { changeWorkbook } from "./batch";
import { ExcelError } from "./errors";
import { addSheets } from "./insert";
import { freeSheetName } from "./permissions";
import { literal, rangeOf } from "./ranges";
import {
  planSettingEdits,
  type Growth,
  type SettingChange,
  type SettingEdit,
} from "./setting-edits";
import { inputsMayHaveChanged } from "./watch";
import { activeWorkbook } from "./workbook";

/** Changes the Settings table in place, adding rows to it or the table itself where it must. */
export function saveSettings(changes: readonly SettingChange[]): Promise<void> {
  return changeWorkbook(async (context) => {
    const plan = planSettingEdits(await readTables(activeWorkbook), changes);
    if (!plan) {
      await addSheets(context, [settingsSheet(changes, await activeWorkbook.catalogue())]);
      return;
    }

    const edits = plan.edits.map((edit) => {
      const range = rangeAt(context, edit.area).load(["formulas", "values"]);
      return { edit, range };
    });
    await context.sync();
    for (const { edit, range } of edits) requireReplaceable(edit, range);

    if (plan.growth) grow(context, plan.growth);
    for (const { edit, range } of edits) {
      const { value, numberFormat } = shown(edit.name, edit.value);
      range.numberFormat = [[numberFormat]];
      range.values = [[literal(value)]];
    }
  }).finally(inputsMayHaveChanged);
}

function requireReplaceable({ name, area, isNew }: SettingEdit, range: Excel.Range): void {
  const [formula, value] = [range.formulas, range.values].flat(2) as unknown[];
  if (isNew && (formula !== "" || value !== "")) {
    throw new ExcelError(
      `The Settings table has no room for ${name}, since ${areaAddress(area)} is in use. ` +
        "Insert a row there, and try again.",
    );
  }
  if (formula !== value) {
    throw new ExcelError(
      `${name} comes from a formula in ${areaAddress(area)}, which was left as it is. Change it there.`,
    );
  }
}

/** A name or an Excel table does not take in the rows that are added below it. */
function grow(context: Excel.RequestContext, { source, area }: Growth): void {
  const { workbook } = context;
  const { kind, name, scope } = source;
  if (kind === "table") workbook.tables.getItem(name).resize(rangeAt(context, area));
  if (kind === "name") {
    const { names } = scope === undefined ? workbook : workbook.worksheets.getItem(scope);
    names.getItem(name).formula = `=${areaAddress(area, true)}`;
  }
}

function settingsSheet(changes: readonly SettingChange[], { sheets }: Catalogue): Sheet {
  const rows = changes.map(({ name, value }) => ({ name, ...shown(name, value) }));
  const header = { row: 0, column: 0, rowCount: 1, columnCount: 2 };
  return {
    name: freeSheetName(
      "Settings",
      sheets.map(({ name }) => name),
    ),
    rows: [["Setting", "Value"], ...rows.map(({ name, value }) => [name, value])],
    columnWidths: [20, 16],
    styles: [
      { block: header, style: { bold: true } },
      ...rows.map(({ numberFormat }, index) => ({
        block: { row: index + 1, column: 1, rowCount: 1, columnCount: 1 },
        style: { numberFormat },
      })),
    ],
    names: [{ name: "Settings", block: { ...header, rowCount: rows.length + 1 } }],
  };
}

/** From 100% up a percentage goes as text, since the reader queries a bare 1.5. */
function shown(name: string, value: Value): { value: Value; numberFormat: string } {
  if (typeof value !== "number" || settingNamed(name)?.kind !== "percent") {
    return { value, numberFormat: "General" };
  }
  const percent = tidy(value * 100);
  if (Math.abs(value) >= 1) return { value: `${percent}%`, numberFormat: "General" };
  return { value, numberFormat: Number.isInteger(percent) ? "0%" : "0.0###%" };
}

function rangeAt({ workbook }: Excel.RequestContext, area: Area): Excel.Range {
  return rangeOf(workbook.worksheets.getItem(area.sheet), area);
}
