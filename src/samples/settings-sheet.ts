import { DEFAULT_SETTINGS } from "../contract/settings";
import { COLUMNS } from "../input/vocabulary/columns";
import { TABLE_HELP } from "../input/reading";
import { SETTINGS } from "../input/vocabulary/settings";
import { COLOURS } from "../report/colours";
import { dataColumn, Page } from "../report/layout/page";
import type { Sheet } from "../report/sheet";
import { tableOf } from "../report/table";

/** In characters. */
const COLUMN_WIDTHS = [22, 16, 110];

/** The everyday settings at their defaults, and any partner whose markets are estimated. */
export function settingsSheet(partner?: string): Sheet {
  const values = { ...DEFAULT_SETTINGS, partner };
  const shown = SETTINGS.filter(
    ({ key, kind }) => (kind !== "name" || values[key] !== undefined) && !key.startsWith("study"),
  );
  const page = new Page(
    "Settings",
    "The pane, the formulas and the command line all read these.",
    TABLE_HELP.Settings,
  );
  const block = page.table(
    tableOf(shown, [
      [COLUMNS.setting.name, "text", ({ name }) => name],
      [COLUMNS.value.name, "text", ({ key }) => values[key]],
      ["Meaning", "text", ({ help }) => help],
    ]),
  );
  const firstValue = { ...dataColumn(block, 1), rowCount: 1 };
  page.style(dataColumn(block, 2), { colour: COLOURS.quiet });
  page.styleRows(
    firstValue,
    shown.map(({ kind }) => (kind === "percent" ? { numberFormat: "0.0#%" } : undefined)),
  );
  return page.finish("Settings", {
    columnWidths: COLUMN_WIDTHS,
    names: [{ name: "Settings", block: { ...block, columnCount: 2 } }],
    validations: shown.flatMap(({ choices }, index) =>
      choices ? [{ block: { ...firstValue, row: firstValue.row + index }, choices }] : [],
    ),
  });
}
