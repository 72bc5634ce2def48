import type { Line, Market } from "../contract/contract";
import { legEnds } from "../contract/labels";
import { at, groupBy } from "../common/lists";
import { services, type Service } from "../contract/passages";
import { RESOURCES } from "../contract/resources";
import type { ProgramBuilder, Term } from "../solver/program";
import type { Holding } from "./slot-rules";

/** One carrier's cargo, and the slots that it has for it. */
export interface Carrier {
  /** Sets its names apart from the other carrier's. */
  readonly prefix: string;
  readonly markets: readonly Market[];
  readonly held: readonly Holding[];
}

/** x on one line and market. */
export interface CargoVariable extends Service {
  readonly boxes: number;
}

export interface CargoVariables {
  readonly shipments: readonly CargoVariable[];
  readonly margin: readonly Term[];
}

export function addCargo(
  program: ProgramBuilder,
  lines: readonly Line[],
  carrier: Carrier,
): CargoVariables {
  const shipments = boxesOnlyWhereServed(program, lines, carrier);
  for (const [line, onLine] of groupBy(shipments, ({ line }) => line)) {
    cargoFitsEveryLeg(program, at(lines, line), carrier, onLine, at(carrier.held, line));
  }
  marketsStayWithinBounds(program, carrier, shipments);
  const margin = shipments.map(({ market, boxes }): Term => {
    const { revenue, cost } = at(carrier.markets, market);
    return [revenue - cost, boxes];
  });
  return { shipments, margin };
}

/** Equation (7), as it is meant: a line carries only the markets that it serves. */
function boxesOnlyWhereServed(
  program: ProgramBuilder,
  lines: readonly Line[],
  { prefix, markets }: Carrier,
): CargoVariable[] {
  return services(lines, markets).map((service) => {
    const market = at(markets, service.market);
    const name = `${prefix}boxes ${at(lines, service.line).name} ${marketName(market)}`;
    return { ...service, boxes: program.integer(name, 0, market.max) };
  });
}

/** On each leg the boxes use no more than the slots held bring: equations (2) and (12). */
function cargoFitsEveryLeg(
  program: ProgramBuilder,
  line: Line,
  { prefix, markets }: Carrier,
  shipments: readonly CargoVariable[],
  held: Holding,
): void {
  const onBoard = line.rotation.map((): CargoVariable[] => []);
  for (const shipment of shipments) {
    for (const leg of shipment.passage) at(onBoard, leg).push(shipment);
  }
  for (const resource of RESOURCES) {
    const perSlot = resource.perSlot(line);
    if (perSlot === undefined) continue;
    onBoard.forEach((aboard, leg) => {
      const used = aboard.map(({ market, boxes }): Term => [
        resource.perBox(at(markets, market)),
        boxes,
      ]);
      const name = `${prefix}${resource.name} ${line.name} ${leg + 1} ${legEnds(line, leg).join(" ")}`;
      program.atMost(name, [...used, [-perSlot, held.variable]], 0);
    });
  }
}

/** Over all lines, a market gets at least its Min and at most its Max: equations (8) and (9). */
function marketsStayWithinBounds(
  program: ProgramBuilder,
  { prefix, markets }: Carrier,
  shipments: readonly CargoVariable[],
): void {
  const byMarket = groupBy(shipments, ({ market }) => market);
  markets.forEach((market, index) => {
    const carried = (byMarket.get(index) ?? []).map(({ boxes }): Term => [1, boxes]);
    program.between(`${prefix}market ${marketName(market)}`, market.min, carried, market.max);
  });
}

function marketName({ origin, destination, type }: Market): string {
  return `${origin} ${destination} ${type.name}`;
}
