import { DEFAULT_SETTINGS, type Settings } from "../contract/settings";
import { listed } from "../common/phrases";
import { COLUMNS } from "../input/vocabulary/columns";
import { TABLE_HELP } from "../input/reading";
import { SETTINGS } from "../input/vocabulary/settings";
import { COLOURS } from "../report/colours";
import { dataColumn, Page } from "../report/layout/page";
import type { Sheet } from "../report/sheet";
import { tableOf } from "../report/table";
import { growingTable } from "./input-sheet";

/** In characters. */
const COLUMN_WIDTHS = [22, 16, 110];

const EVERYDAY: readonly (keyof Settings)[] = [
  "model",
  "teuDays",
  "swapAllowance",
  "allowanceChange",
  "purchasePrice",
  "demandChange",
  "rateChange",
  "timeLimit",
  "boxes",
  "proposal",
  "lotSize",
  "mostChanges",
  "ourName",
];

/** The everyday settings at their defaults, and any that the workbook sets. */
export function settingsSheet(chosen: Partial<Settings> = {}): Sheet {
  const values = { ...DEFAULT_SETTINGS, ...chosen };
  const shown = SETTINGS.filter(({ key }) => EVERYDAY.includes(key) || key in chosen);
  const others = SETTINGS.filter((setting) => !shown.includes(setting)).map(({ name }) => name);
  const page = new Page(
    "Settings",
    "The pane, the formulas and the command line all read these.",
    `${TABLE_HELP.Settings} Add any of these under the last row: ${listed(others, "or")}.`,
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
    names: [growingTable("Settings", { ...block, columnCount: 2 })],
    validations: shown.flatMap(({ choices }, index) =>
      choices ? [{ block: { ...firstValue, row: firstValue.row + index }, choices }] : [],
    ),
  });
}
