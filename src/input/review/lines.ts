import { at } from "../../common/lists";
import { counted, figure, roundDown } from "../../common/numbers";
import type { Line } from "../../contract/contract";
import type { Row } from "../flatten/flatten";
import { quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { InputTable } from "../tables/input-table";
import type { NumberColumn } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";

import { DIRECTION } from "../vocabulary/words";

const WEEKLY =
  /^(1|7|w|wkly|weekly|fixed.day( weekly)?|(once|1 ?x?) ?(a|per|\/)? ?(wk|week)|every week|(every )?7 ?d(ays)?|wöchentlich|每周|周班|毎週|週1便?|\p{Pd})$/iu;

/** Warns where a line does not look weekly, which every figure takes it to be. */
export function reviewSchedules(table: InputTable, lines: readonly Line[], log: ProblemLog): void {
  const isCycleDoubted = reviewCycles(table, lines, log);
  lines.forEach((line, index) => {
    const row = at(table.rows, index);
    const frequency = table.text(row, COLUMNS.frequency);
    if (frequency !== undefined && !WEEKLY.test(frequency)) {
      const message = `Frequency is ${quoted(frequency)}, but ${line.name} is planned as a weekly line. Give its slots and limits as averages a week.`;
      log.warning(table.spot(row, COLUMNS.frequency), message, "lines that are not weekly");
    }
    if (!isCycleDoubted) reviewFleet(table, row, line, log);
  });
  reviewHalves(table, lines, log);
}

/** Warns of cycles that look like weeks or hours, where no unit is stated. Says whether it did. */
function reviewCycles(table: InputTable, lines: readonly Line[], log: ProblemLog): boolean {
  const cycle = table.rows[0]?.layout.claims.get(COLUMNS.cycleDays);
  if (!cycle || table.units.unitOf(cycle).measure !== undefined || /day/i.test(cycle.text))
    return false;
  const isShort = ({ cycleDays, rotation }: Line): boolean =>
    cycleDays > 0 && cycleDays !== 7 && cycleDays < Math.min(13, Math.max(6, rotation.length));
  const isInHours = ({ cycleDays }: Line): boolean => cycleDays >= 7 * 24;
  const [unit, fits] = lines.every(isInHours)
    ? (["hours", isInHours] as const)
    : (["weeks", isShort] as const);
  const odd = lines.findIndex(fits);
  if (odd < 0) return false;
  const { name, cycleDays } = at(lines, odd);
  const isAll = lines.every(fits);
  const remedy = isAll
    ? `If these are ${unit}, head the column "${cycle.text} (${unit})".`
    : `If that is in ${unit}, type "${cycleDays} ${unit}".`;
  const message = `${quoted(cycle.text)} is read in days, so that ${name} sails round in ${figure(cycleDays)}. ${remedy}`;
  log.warning(
    isAll
      ? table.headerSpot(COLUMNS.cycleDays)
      : table.spot(at(table.rows, odd), COLUMNS.cycleDays),
    message,
  );
  return true;
}

/** "JTS SB" and "JTS NB" are more likely the two halves of one loop than two loops. */
function reviewHalves(table: InputTable, lines: readonly Line[], log: ProblemLog): void {
  const firsts = new Map<string, string>();
  lines.forEach(({ name }, index) => {
    const [, loop, way = ""] = /^(.+?)[\s(_/-]+([\p{L}/]+)\)?$/u.exec(name) ?? [];
    if (loop === undefined || !DIRECTION.test(way)) return;
    const first = firsts.get(loop);
    firsts.set(loop, name);
    if (first === undefined) return;
    const message = `${quoted(first)} and ${quoted(name)} are planned as two loops, each with slots of its own and a way back. If they are the halves of one, name both ${quoted(loop)}.`;
    log.warning(
      table.spot(at(table.rows, index), COLUMNS.line),
      message,
      "lines that may be half a loop",
    );
  });
}

function reviewFleet(table: InputTable, row: Row, line: Line, log: ProblemLog): void {
  const { name, cycleDays, controlledSlots, shipCapacity } = line;
  // Beside typed slots these columns are only a check, so a fault in them is no error.
  const count = (column: NumberColumn): number => Number(textOf(table.cell(row, column))) || 0;
  const [ships, ours] = [count(COLUMNS.ships), count(COLUMNS.ourShips)];
  if (ships <= 0 || cycleDays <= 0) return;
  if (Math.abs(cycleDays / 7 - ships) >= 1) {
    const message = `Ships is ${figure(ships)}, so ${name} sails every ${counted(cycleDays / ships, "day")} on its cycle of ${figure(cycleDays)}. It is planned as weekly. Check both figures, and give its slots as an average a week.`;
    log.warning(table.spot(row, COLUMNS.ships), message, "fleets that do not sail weekly");
  }
  const share = shipCapacity === undefined ? undefined : roundDown((shipCapacity * ours) / ships);
  if (
    table.has(COLUMNS.ourShips) &&
    !table.seemsBlank(row, COLUMNS.ourShips) &&
    share !== controlledSlots
  ) {
    const would = share === undefined ? "" : `, which would give ${figure(share)}`;
    const message = `${name} has the ${figure(controlledSlots)} Controlled slots that are typed. Our ships (${figure(ours)}) is not used${would}.`;
    log.note(
      table.spot(row, COLUMNS.ourShips),
      message,
      "lines whose slots are not their share of the ships",
    );
  }
}
