import { counted, figure } from "../../common/numbers";
import type { Loop } from "../../contract/passages";
import type { Row } from "../flatten/flatten";
import { isComplete } from "../flatten/header";
import { isBlankOrZero, quoted, type Spot, textOf, whyUnusable } from "../grid";
import { LIMITS } from "../limits";
import type { ProblemLog } from "../problem-log";
import { splitLegDays } from "../values/leg-days";
import { converted, readNumber } from "../values/numbers";
import { readRotation, type Rotation } from "../values/rotation";
import { COLUMNS } from "../vocabulary/columns";
import { conversionOf, DAYS } from "../vocabulary/quantities";
import { labelKey } from "../vocabulary/spelling";
import type { InputTable, Stretch } from "./input-table";
import type { Ports } from "./ports";

export interface NamedLoop extends Loop {
  readonly name: string;
}

export interface LoopContext {
  readonly ports: Ports;
  readonly log: ProblemLog;
}

/** One per row of Lines. A name or a rotation that has an error is left empty. */
export function loopsIn(table: InputTable, context: LoopContext): NamedLoop[] {
  const { log } = context;
  if (table.rows.length === 0 && isComplete(table.flat.header)) {
    log.error(table.headerSpot(), `${table.grid.name} has no rows. Add a row for each line.`);
  }
  const firstRows = new Map<string, Row>();
  return table.rows.map((row) => {
    const name = table.label(row, COLUMNS.line) ?? "";
    const first = firstRows.get(labelKey(name));
    if (!first) firstRows.set(labelKey(name), row);
    else if (name !== "") {
      const message = `The line ${quoted(name)} is also in ${table.spot(first, COLUMNS.line).place}. Give each line a name of its own. If these rows are the calls of one line, give them the same figures.`;
      log.error(table.spot(row, COLUMNS.line), message, "lines given twice");
    }
    const rotation = rotationInRow(table, row, context);
    const legDays = rotation && readLegDays(table, row, rotation.length, log);
    return { name, rotation: rotation ?? [], ...(legDays && { legDays }) };
  });
}

/** A remark that limits a call, which SlotPlan cannot honour. */
const CONDITION =
  /omit|only|induce|optional|ad.?hoc|fortnight|alternat|bi-?weekly|subject|seasonal|suspend|cancel|skip|tb[acn]|bunker|feeder|barge|truck|\b(from|until|till|w\.?e\.?f)\b|^[([]/i;

/** Calls that are left out, made twice, or listed backwards. */
const UNSPELT =
  /(\.{3}|…)\W*\p{L}|\(via |\( ?([x×] ?2|2 ?[x×]|twice|[nsew]b ?[/&+] ?[nsew]b) ?\)|<(?![-–—=]*>)/iu;

function rotationInRow(table: InputTable, row: Row, context: LoopContext): string[] | undefined {
  const all = table.stretches(row, COLUMNS.rotation);
  const stretches = all.filter(
    ({ cell }) => !isBlankOrZero(cell) && (all.length === 1 || !/^\p{Pd}$/u.test(textOf(cell))),
  );
  if (stretches.length === 0) table.label(row, COLUMNS.rotation);
  const faults = stretches.flatMap(({ cell, spot }) => {
    const fault = whyUnusable(cell, COLUMNS.rotation.name);
    if (fault !== undefined) context.log.error(spot, fault, "unusable cells under Rotation");
    return fault ?? [];
  });
  return faults.length > 0 ? undefined : readCalls(stretches, context);
}

/** The calls of one rotation, which may stand in several cells. Undefined where it has an error. */
export function readCalls(
  stretches: readonly Stretch[],
  context: LoopContext,
): string[] | undefined {
  const { ports, log } = context;
  const [first] = stretches;
  if (!first) return undefined;
  const rotation: string[] = [];
  let isOutAndBack = false;
  for (const [index, { cell, spot }] of stretches.entries()) {
    const stretch = stretchIn(cell, stretches.length > 2, ports);
    const calls = stretch.calls.map((call) => ports.call(call, spot));
    // One stretch ends where the next starts.
    const isJoined = calls.length > 1 && calls[0] === rotation.at(-1);
    const runsOn = /[>→,;/\p{Pd}]$/u.test(textOf(stretches[index - 1]?.cell ?? ">"));
    if (!isJoined && !runsOn && (calls.length > 1 || stretches.length === 2)) {
      const message = `${quoted(cell)} is read as more calls of the rotation in ${first.spot.place}. If it is not, move it, or give it a line name of its own.`;
      log.warning(spot, message, "rotations that run on");
    }
    rotation.push(...calls.slice(isJoined ? 1 : 0));
    isOutAndBack ||= stretch.isOutAndBack;
    reportDoubts(stretch, spot, log);
    if (UNSPELT.test(textOf(cell))) {
      const message = `${quoted(cell)} is read as ${calls.join(" > ")}. If there is more to it, type every call in its place, in the order of sailing.`;
      log.warning(spot, message, "rotations that may not be spelt out");
    }
  }
  // The loop closes by itself, so a first port repeated at the end is not another call.
  if (rotation.length > 1 && rotation[0] === rotation.at(-1)) rotation.pop();
  else if (isOutAndBack && rotation.length > 2) {
    rotation.push(...rotation.slice(1, -1).reverse());
    const message = `Rotation is read as out and back through the same ports: ${rotation.join(" > ")}.`;
    log.note(first.spot, message, "rotations that go out and back");
  }
  return isSound(rotation, first, log) ? rotation : undefined;
}

/** Where each call has a cell of its own, a space or a dash is part of its name. */
function stretchIn(cell: Stretch["cell"], isOneOfMany: boolean, ports: Ports): Rotation {
  // The cell itself, since line breaks may be what parts the calls.
  const stretch = readRotation(typeof cell === "string" ? cell : textOf(cell), ports.isNamed);
  const isOneCall = isOneOfMany && !stretch.calls.some(ports.isNamed) && !/[>→]/.test(textOf(cell));
  return isOneCall ? { ...stretch, calls: [textOf(cell)], doubtful: [] } : stretch;
}

function reportDoubts({ doubtful, remarked }: Rotation, spot: Spot, log: ProblemLog): void {
  for (const call of doubtful.slice(0, 1)) {
    const message = `${quoted(call)} is read as one port, which no market names. If it is several, use the same separator all through the rotation. Put a terminal or a remark in brackets.`;
    log.warning(spot, message, "rotations with mixed separators");
  }
  const limited = remarked.find((call) => CONDITION.test(call));
  if (limited !== undefined) {
    const message = `${quoted(limited)} is read as an ordinary call, at which boxes are loaded and landed every week. If it is not, delete it.`;
    log.warning(spot, message, "rotations with a condition on a call");
  } else if (remarked[0] !== undefined) {
    const message = `Remarks beside a port, as in ${quoted(remarked[0])}, are left out of the rotation.`;
    log.note(spot, message, "rotations with remarks");
  }
}

function isSound(rotation: readonly string[], { cell, spot }: Stretch, log: ProblemLog): boolean {
  if (new Set(rotation).size < 2) {
    const message = `Rotation is ${quoted(cell)}, which has fewer than two ports. Put > between the calls, as in TWKHH > HKHKG > SGSIN, or head a column for each call Port 1, Port 2 and so on.`;
    log.error(spot, message, "rotations with fewer than two ports");
    return false;
  }
  if (rotation.length <= LIMITS.callsPerRotation) return true;
  const message = `Rotation has ${figure(rotation.length)} calls, and SlotPlan reads at most ${LIMITS.callsPerRotation}. Type one round voyage only.`;
  log.error(spot, message, "rotations with too many calls");
  return false;
}

function readLegDays(
  table: InputTable,
  row: Row,
  calls: number,
  log: ProblemLog,
): number[] | undefined {
  const { name } = COLUMNS.legDays;
  const cells = table.stretches(row, COLUMNS.legDays).map(({ cell }) => cell);
  if (cells.every((cell) => isBlankOrZero(cell) || /^(0|\p{Pd})$/u.test(textOf(cell))))
    return undefined;

  const stated = conversionOf(row.layout.claims.get(COLUMNS.legDays)?.unit ?? {}, DAYS);
  const parts = cells.flatMap((cell): Stretch["cell"][] =>
    typeof cell === "string" ? splitLegDays(textOf(cell)) : [cell],
  );
  const readings = parts.map((part) => readNumber(part, `One of the ${name}`, DAYS));
  const days = readings.flatMap((reading) =>
    "value" in reading && stated
      ? [reading.label === "" ? converted(reading.value, stated) : reading.value]
      : [],
  );
  const miscounted = `${name} is ${quoted(cells.map(textOf).join("; "))}: ${counted(days.length, "number")} for ${calls} legs. Give one per leg, the leg back to the first call too, as in 2; 3; 2.`;
  const fault =
    cells.map((cell) => whyUnusable(cell, name)).find(Boolean) ??
    readings.find((reading) => "fault" in reading)?.fault ??
    (stated
      ? undefined
      : `The header of ${name} names a unit that does not convert to days. Give it in days.`) ??
    (days.length === calls ? undefined : miscounted);
  if (fault === undefined) return days;
  log.error(table.spot(row, COLUMNS.legDays), fault, `faults under ${name}`);
  return undefined;
}
