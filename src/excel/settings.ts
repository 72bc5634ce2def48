import { tidy } from "../common/numbers";
import { settingNamed } from "../input/vocabulary/settings";
import { readTables } from "../input/find/read-tables";
import type { Sheet, Value } from "../report/sheet";
import { changeWorkbook } from "./batch";
import { addTableSheet } from "./insert";
import { planSettingEdits, type SettingChange } from "./setting-edits";
import { applyEdits } from "./table-edits";
import { inputsMayHaveChanged } from "./watch";
import { openWorkbook } from "./workbook";

/** Changes the Settings table in place, adding rows to it or the table itself where it must. */
export function saveSettings(changes: readonly SettingChange[]): Promise<void> {
  return changeWorkbook(async (context) => {
    const plan = planSettingEdits(await readTables(openWorkbook()), changes);
    if (!plan) {
      await addTableSheet(context, settingsSheet(changes));
      return;
    }
    const edits = plan.edits.map(({ name, value, area, isNew }) => ({
      ...shown(name, value),
      what: name,
      area,
      isNew,
    }));
    await applyEdits(context, { table: "Settings", edits, growth: plan.growth });
  }).finally(inputsMayHaveChanged);
}

function settingsSheet(changes: readonly SettingChange[]): Sheet {
  const rows = changes.map(({ name, value }) => ({ name, ...shown(name, value) }));
  const header = { row: 0, column: 0, rowCount: 1, columnCount: 2 };
  return {
    name: "Settings",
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
