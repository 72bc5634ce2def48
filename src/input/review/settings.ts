import { contains } from "../addresses";
import type { View } from "../flatten/view";
import { quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
import { isCaveat } from "../vocabulary/caveats";
import { isChoice, settingNamed } from "../vocabulary/settings";
import { COMMENTED_OUT, IN_USE, SWITCHED_OFF } from "../vocabulary/signals";
import { statementsIn } from "../vocabulary/statements";
import { conversionOf, SAME } from "../vocabulary/quantities";
import { unitNamed } from "../vocabulary/units";
import { flagOf, wordsOf } from "../vocabulary/words";

/** Where a setting stands. The rows of its header and of the words over it are −1 where there are none. */
interface SettingRow {
  readonly row: number;
  readonly header: number;
  readonly heading: number;
  readonly names: number;
  readonly values: number;
}

/** Warns of a setting that is applied, though it looks switched off or in another unit. */
export function reviewSetting(view: View, at: SettingRow, log: ProblemLog): void {
  const name = textOf(view.cell(at.row, at.names));
  const setting = settingNamed(name);
  if (!setting) return;
  const spot = view.spot(at.row, at.values);
  const remarks = view
    .columnsOf(at.row)
    .filter((column) => column !== at.names && column !== at.values)
    .map((column) => ({
      text: textOf(view.cell(at.row, column)),
      header: textOf(view.cell(at.header, column)),
    }))
    .filter(({ text }) => text !== "" && text !== setting.help);
  const off = [name, textOf(view.cell(at.heading, at.names))]
    .map((text) => ({ text, header: "" }))
    .concat(remarks)
    .find(
      ({ text, header }) =>
        COMMENTED_OUT.test(text) ||
        (wordsOf(text).length < 5 && SWITCHED_OFF.test(text)) ||
        (IN_USE.test(header) && flagOf(text) === false),
    );
  const sign = off ? `marked ${quoted(off.text)}` : markOn(view, at);
  if (sign !== undefined) {
    const message = `${setting.name} is ${sign}, and is applied all the same. To leave it out, clear its value.`;
    log.warning(spot, message, "settings that look switched off");
  }
  const { quantity } = setting;
  if (!quantity) return;
  const inOtherUnit = remarks.find(({ text }) =>
    statementsIn(text).some(
      ({ unit, context }) =>
        context === "" &&
        (conversionOf(unit, quantity) ?? SAME) !== SAME &&
        unit.measure !== "percent",
    ),
  );
  if (
    inOtherUnit &&
    !unitNamed(textOf(view.cell(at.row, at.values + 1))) &&
    typeof view.cell(at.row, at.values) === "number" &&
    !name.includes("(")
  ) {
    const message = `${quoted(inOtherUnit.text)} names a unit, but ${setting.name} would be read in ${quantity.unit}. Type the unit after the figure, in its cell.`;
    log.error(spot, message);
  }
}

/** Words with no value beside them may hold one, as "Rate change -5%" does, or be one. */
export function reviewLoneWords(view: View, row: number, column: number, log: ProblemLog): void {
  const cell = view.cell(row, column);
  const text = textOf(cell);
  const [, name = "", last = ""] = /^(.*) (\S+)$/.exec(text) ?? [];
  const isSetting = settingNamed(name) !== undefined && (isFigure(last) || isChoice(last));
  if (!isSetting && !isChoice(text) && !isCaveat(text) && typeof cell !== "number") return;
  const message = `${quoted(cell)} is taken for a remark, and is not acted on. A setting has its name in one cell, and its value in the next.`;
  log.warning(view.spot(row, column), message, "remarks that may be settings");
}

function markOn(view: View, { row, names, values }: SettingRow): string | undefined {
  const { marks } = view.grid;
  const [name, value] = [view.spot(row, names).area, view.spot(row, values).area];
  if (!marks || !name || !value) return undefined;
  if (
    view.isAcross
      ? marks.hiddenColumns.includes(value.column)
      : marks.hiddenRows.includes(value.row)
  )
    return "hidden";
  const isStruck = marks.struck.some((block) =>
    [name, value].some((cell) => contains(block, cell.row, cell.column)),
  );
  return isStruck ? "struck out" : undefined;
}
