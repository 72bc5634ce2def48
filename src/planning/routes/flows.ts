import { at } from "../../common/lists";
import { significant } from "../../common/numbers";
import type { SlotTrade } from "../../contract/contract";
import { ourCargo, partnerCargo, ridesOf } from "../cargo";
import type { Decisions, Shipment, Transhipment } from "../plan";
import type { Network, Route } from "./network";

/** Boxes a week on one route. */
export interface Flow {
  readonly route: Route;
  readonly boxes: number;
}

/** From our flows, and then the partner's where it has any. */
export function decisionsOf(
  trades: readonly SlotTrade[],
  sides: readonly (readonly Flow[])[],
): Decisions {
  const [ours, theirs] = sides.map(cargoOf);
  return {
    trades,
    allocation: ours?.direct ?? [],
    ...(ours?.changing && { transhipped: ours.changing }),
    ...(theirs && { partnerAllocation: theirs.direct }),
    ...(theirs?.changing && { partnerTranshipped: theirs.changing }),
  };
}

function cargoOf(flows: readonly Flow[]): { direct: Shipment[]; changing?: Transhipment[] } {
  const direct: Shipment[] = [];
  const changing: Transhipment[] = [];
  for (const { route, boxes: unrounded } of flows) {
    if (unrounded <= 0) continue;
    const { market, rides } = route;
    const boxes = Number.isInteger(unrounded) ? unrounded : significant(unrounded);
    if (rides.length === 1) direct.push({ line: at(rides, 0).line, market, boxes });
    else {
      changing.push({
        market,
        boxes,
        rides: rides.map(({ line, from, to }) => ({ line, from, to })),
      });
    }
  }
  return { direct, changing: changing.length > 0 ? changing : undefined };
}

/** Per network. Boxes on a route that it does not have are left out. */
export function flowsOf(networks: readonly Network[], decisions: Decisions): Flow[][] {
  return networks.map((network, side) =>
    (side === 0 ? ourCargo : partnerCargo)(decisions).flatMap((shipment) => {
      const route = network.find(shipment.market, ridesOf(shipment, network.markets));
      return route ? [{ route, boxes: shipment.boxes }] : [];
    }),
  );
}
