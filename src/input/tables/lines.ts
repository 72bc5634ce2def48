import type { Line } from "../../contract/contract";
import { at, sum } from "../../common/lists";
import { figure, roundDown, TOLERANCE } from "../../common/numbers";
import { COLUMNS } from "../vocabulary/columns";
import type { Row } from "../flatten/flatten";
import type { InputTable } from "./input-table";
import { type NamedLoop, loopsIn, type LoopContext } from "./loops";
import type { ProblemLog } from "../problem-log";

/** One per row. A number that has an error reads as 0: no contract is made of such lines. */
export function readLines(table: InputTable, context: LoopContext): Line[] {
  return loopsIn(table, context).map((loop, index) =>
    readLine(table, at(table.rows, index), loop, context.log),
  );
}

function readLine(table: InputTable, row: Row, loop: NamedLoop, log: ProblemLog): Line {
  const cycleDays = table.number(row, COLUMNS.cycleDays) ?? 0;
  const shipCapacity = table.whole(row, COLUMNS.shipCapacity) ?? 0;
  const controlledSlots = readControlledSlots(table, row, shipCapacity, log) ?? 0;
  const tonnesPerTeu = table.positive(row, COLUMNS.tonnesPerTeu);
  const plugsPer100Teu = table.number(row, COLUMNS.plugs) ?? 0;
  const partnerSlots = table.whole(row, COLUMNS.partnerSlots) ?? 0;

  if (shipCapacity > 0 && controlledSlots > shipCapacity) {
    const message = `Controlled slots (${figure(controlledSlots)}) is above Ship capacity (${figure(shipCapacity)}) on ${loop.name}. Lower the one or raise the other.`;
    log.error(table.spot(row, COLUMNS.controlledSlots), message, "lines with more slots than ship");
  }
  const sailingDays = sum(loop.legDays ?? [], (days) => days);
  if (cycleDays > 0 && sailingDays > cycleDays + TOLERANCE) {
    const message = `Leg days add up to ${figure(sailingDays)}, more than the ${figure(cycleDays)} Cycle days of ${loop.name}. Give each leg's own days, not the days since the first call.`;
    log.warning(table.spot(row, COLUMNS.legDays), message, "lines with too many Leg days");
  }
  if (plugsPer100Teu > 0 && plugsPer100Teu < 1) {
    const message = `Plugs per 100 TEU is ${plugsPer100Teu}: less than one plug. For ${figure(plugsPer100Teu * 100)} plugs, type that number, with no % format.`;
    log.warning(table.spot(row, COLUMNS.plugs), message, "lines with less than one plug");
  }
  return {
    ...loop,
    cycleDays,
    controlledSlots,
    ...(shipCapacity > 0 && { shipCapacity }),
    ...(tonnesPerTeu !== undefined && { tonnesPerTeu }),
    ...(table.has(COLUMNS.plugs) && { plugsPer100Teu }),
    ...(table.has(COLUMNS.partnerSlots) && { partnerSlots }),
  };
}

/** As typed, or else our share of the ships: capacity × ours / ships. */
function readControlledSlots(
  table: InputTable,
  row: Row,
  shipCapacity: number,
  log: ProblemLog,
): number | undefined {
  const { controlledSlots, ships: allShips, ourShips } = COLUMNS;
  const hasShares = [COLUMNS.shipCapacity, allShips, ourShips].every((column) => table.has(column));
  const isTyped =
    table.has(controlledSlots) &&
    (!table.seemsBlank(row, controlledSlots) || table.seemsBlank(row, allShips));
  if (isTyped || !hasShares) return table.whole(row, controlledSlots);

  const [ships, ours] = [table.number(row, allShips), table.number(row, ourShips)];
  if (ships === undefined || ours === undefined) return undefined;
  if (ours === 0) return 0;
  if (ours > ships) {
    const message = `Our ships (${ours}) is above Ships (${ships}). Ships counts all that sail the line, yours too.`;
    log.error(table.spot(row, ourShips), message, "lines with too few Ships");
    return undefined;
  }
  if (shipCapacity === 0) {
    const message = `Ship capacity is needed to work out your slots from Our ships. Type it, in TEU.`;
    log.error(table.spot(row, COLUMNS.shipCapacity), message, "lines with no Ship capacity");
  }
  return roundDown((shipCapacity * ours) / ships);
}
