import { counted, figure } from "../../common/numbers";
import type { Route } from "../../contract/passages";
import { COLUMNS } from "../vocabulary/columns";
import { isBlankOrZero, quoted, type Spot, textOf, whyUnusable } from "../grid";
import type { InputTable, Row } from "./input-table";
import { LIMITS } from "../limits";
import type { ProblemLog } from "../problem-log";
import { DAYS, readNumber } from "../values/quantities";
import { type IsPort, splitLegDays, splitRotation } from "../values/rotation";
import { labelKey, type Labels } from "../vocabulary/spelling";

export interface NamedRoute extends Route {
  readonly name: string;
}

export interface RouteContext {
  readonly ports: Labels;
  readonly isPort: IsPort;
  readonly log: ProblemLog;
}

/** One per row of Lines. A name or a rotation that has an error is left empty. */
export function readLineRoutes(table: InputTable, context: RouteContext): NamedRoute[] {
  const { log } = context;
  if (table.rows.length === 0) {
    log.error(table.headerSpot(), `${table.grid.name} has no rows. Add a row for each line.`);
  }
  const firstRows = new Map<string, Row>();
  return table.rows.map((row) => {
    const name = table.label(row, COLUMNS.line) ?? "";
    const first = firstRows.get(labelKey(name));
    if (!first) firstRows.set(labelKey(name), row);
    else if (name !== "") {
      const message = `The line ${quoted(name)} is also in ${table.spot(first, COLUMNS.line).place}. Rename or delete one of them.`;
      log.error(table.spot(row, COLUMNS.line), message, "lines given twice");
    }
    const rotation = readRotation(table, row, context);
    const legDays = rotation && readLegDays(table, row, rotation.length, log);
    return { name, rotation: rotation ?? [], ...(legDays && { legDays }) };
  });
}

function readRotation(table: InputTable, row: Row, context: RouteContext): string[] | undefined {
  const text = table.label(row, COLUMNS.rotation);
  if (text === undefined) return undefined;
  // The cell itself, since line breaks may be what parts the calls.
  const cell = table.cell(row, COLUMNS.rotation);
  return readCalls(
    typeof cell === "string" ? cell : text,
    table.spot(row, COLUMNS.rotation),
    context,
  );
}

export function readCalls(text: string, spot: Spot, context: RouteContext): string[] | undefined {
  const { ports, isPort, log } = context;
  const { calls, doubtful } = splitRotation(text, isPort);
  const rotation = calls.map((call) => ports.labelFor(call, () => spot));
  // The loop closes by itself, so a first port repeated at the end is not another call.
  if (rotation.length > 1 && rotation[0] === rotation.at(-1)) rotation.pop();

  if (new Set(rotation).size < 2) {
    const message = `Rotation is ${quoted(text)}, which has fewer than two ports. Put > between the calls, as in TWKHH > HKHKG > SGSIN.`;
    log.error(spot, message, "rotations with fewer than two ports");
    return undefined;
  }
  if (rotation.length > LIMITS.callsPerRotation) {
    const message = `Rotation has ${figure(rotation.length)} calls, and SlotPlan reads at most ${LIMITS.callsPerRotation}. Type one round voyage only.`;
    log.error(spot, message, "rotations with too many calls");
    return undefined;
  }
  for (const call of doubtful.slice(0, 1)) {
    const message = `${quoted(call)} is read as one port, which no market names. If it is several, use the same separator all through the rotation.`;
    log.warning(spot, message, "rotations with mixed separators");
  }
  return rotation;
}

function readLegDays(
  table: InputTable,
  row: Row,
  calls: number,
  log: ProblemLog,
): number[] | undefined {
  const { name } = COLUMNS.legDays;
  const cell = table.cell(row, COLUMNS.legDays);
  if (isBlankOrZero(cell) || /^(0|\p{Pd})$/u.test(textOf(cell))) return undefined;

  const readings = splitLegDays(textOf(cell)).map((part) =>
    readNumber(part, `One of the ${name}`, DAYS),
  );
  const days = readings.flatMap((reading) => ("value" in reading ? [reading.value] : []));
  const miscounted = `${name} is ${quoted(cell)}: ${counted(days.length, "number")} for ${calls} legs. Give one per leg, the leg back to the first call too, as in 2; 3; 2.`;
  const fault =
    whyUnusable(cell, name) ??
    readings.find((reading) => "fault" in reading)?.fault ??
    (days.length === calls ? undefined : miscounted);
  if (fault === undefined) return days;
  log.error(table.spot(row, COLUMNS.legDays), fault, `faults under ${name}`);
  return undefined;
}
