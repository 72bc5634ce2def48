import { at } from "../common/lists";
import { tidy, TOLERANCE } from "../common/numbers";
import { passageFinder } from "../contract/passages";
import { RESOURCES, type Resource } from "../contract/resources";
import type { Contract, Market, SlotTrade } from "../contract/contract";
import type { Decisions, Shipment } from "./plan";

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

/** Per market, over all lines. */
export function carriedBoxes({ markets }: Contract, { allocation }: Decisions): number[] {
  const carried = markets.map(() => 0);
  for (const { market, boxes } of allocation) carried[market] = at(carried, market) + boxes;
  return carried;
}

/** Every leg of every line, in order. */
export function legLoads(contract: Contract, { trades, allocation }: Decisions): LegLoad[] {
  return loadsOf(contract, contract.markets, allocation, heldSlots(contract, trades));
}

/** As `legLoads`, for either carrier's cargo. */
export function loadsOf(
  { lines }: Contract,
  markets: readonly Market[],
  allocation: readonly Shipment[],
  heldPerLine: readonly number[],
): LegLoad[] {
  const finders = lines.map(passageFinder);
  const onBoard = lines.map(({ rotation }) => rotation.map((): Shipment[] => []));
  for (const shipment of allocation) {
    const passage = at(finders, shipment.line)(at(markets, shipment.market)) ?? [];
    for (const leg of passage) at(at(onBoard, shipment.line), leg).push(shipment);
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
  aboard: readonly Shipment[],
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
