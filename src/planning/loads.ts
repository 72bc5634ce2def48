import { at, groupBy, sum } from "../common/lists";
import { significant, tidy, TOLERANCE } from "../common/numbers";
import { passageFinder } from "../contract/passages";
import { RESOURCES, type Resource } from "../contract/resources";
import type { Contract, Market, SlotTrade } from "../contract/contract";
import { ourCargo, ridesOf, type Cargo } from "./cargo";
import type { Decisions } from "./plan";

export interface ResourceUse {
  readonly resource: Resource;
  readonly used: number;
  readonly available: number;
  /** Not one more box fits, even of the kind on board that needs the least of it. */
  readonly full: boolean;
}

export interface LegLoad {
  readonly line: number;
  readonly leg: number;
  readonly held: number;
  /** Space first, then the other resources that the line limits. */
  readonly uses: readonly ResourceUse[];
}

/** Per line. */
export function heldSlots({ lines, offers }: Contract, trades: readonly SlotTrade[]): number[] {
  const held = lines.map((line) => line.controlledSlots);
  trades.forEach((trade, index) => {
    const { line } = at(offers, index);
    held[line] = at(held, line) + trade.in + trade.purchased - trade.out - trade.sold;
  });
  return held;
}

/** Per market, over all lines and routes. */
export function carriedBoxes({ markets }: Contract, decisions: Decisions): number[] {
  const carried = markets.map(() => 0);
  for (const { market, boxes } of ourCargo(decisions))
    carried[market] = at(carried, market) + boxes;
  return carried.map(tidy);
}

export interface HubMoves {
  readonly port: string;
  /** Those that change ship there in a week. */
  readonly boxes: number;
  readonly teu: number;
  readonly cost: number;
}

/** Every hub, in the contract's order. */
export function hubMoves({ hubs = [], markets }: Contract, decisions: Decisions): HubMoves[] {
  const changes = (decisions.transhipped ?? []).flatMap(({ market, boxes, rides }) =>
    rides.slice(1).map(({ from }) => ({ from, boxes, teu: boxes * at(markets, market).type.teu })),
  );
  const byPort = groupBy(changes, ({ from }) => from);
  return hubs.map(({ port, cost }) => {
    const here = byPort.get(port) ?? [];
    const boxes = sum(here, (change) => change.boxes);
    const teu = tidy(sum(here, (change) => change.teu));
    return { port, boxes: tidy(boxes), teu, cost: significant(boxes * cost) };
  });
}

/** Every leg of every line, in order. A proposal may hold more slots than a ship can fill. */
export function legLoads(contract: Contract, decisions: Decisions): LegLoad[] {
  const { lines, markets } = contract;
  const cargo = ourCargo(decisions);
  const heldPerLine = heldSlots(contract, decisions.trades).map((held, line) =>
    Math.min(held, at(lines, line).shipCapacity ?? Infinity),
  );
  const finders = lines.map(passageFinder);
  const onBoard = lines.map(({ rotation }) => rotation.map((): Cargo[number][] => []));
  for (const shipment of cargo) {
    for (const { line, from, to } of ridesOf(shipment, markets)) {
      const passage = at(finders, line)({ origin: from, destination: to }) ?? [];
      for (const leg of passage) at(at(onBoard, line), leg).push(shipment);
    }
  }
  return onBoard.flatMap((legs, line) => {
    const held = at(heldPerLine, line);
    return legs.map((aboard, leg) => ({
      line,
      leg,
      held,
      uses: RESOURCES.flatMap((resource) => {
        const perSlot = resource.perSlot(at(lines, line));
        return perSlot === undefined ? [] : [useOf(resource, perSlot * held, aboard, markets)];
      }),
    }));
  });
}

function useOf(
  resource: Resource,
  available: number,
  aboard: Cargo,
  markets: readonly Market[],
): ResourceUse {
  let used = 0;
  let smallest = Infinity;
  for (const { market, boxes } of aboard) {
    const perBox = resource.perBox(at(markets, market));
    used += perBox * boxes;
    if (perBox > 0) smallest = Math.min(smallest, perBox);
  }
  const full = used > 0 && used + smallest > available + TOLERANCE;
  return { resource, used: tidy(used), available: tidy(available), full };
}
