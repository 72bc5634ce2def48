import { at } from "../../common/lists";
import { TOLERANCE } from "../../common/numbers";
import type { Flow } from "./flows";
import type { Network } from "./network";
import { onBoard, startOf } from "./ruler";

/** Per resource of a network, and then per leg: what these flows use. */
function usedBy(network: Network, flows: readonly Flow[]): Float64Array[] {
  return network.uses.map((perMarket) => {
    const moves = new Float64Array(2 * network.legCount);
    for (const { route, boxes } of flows) {
      const amount = boxes * at(perMarket, route.market);
      for (const ride of route.rides) {
        const start = startOf(network, ride);
        moves[start] = at(moves, start) + amount;
        moves[start + ride.legs] = at(moves, start + ride.legs) - amount;
      }
    }
    const used = new Float64Array(network.legCount);
    onBoard(network, moves, used);
    return used;
  });
}

/** Per line: the fewest slots that hold these flows. */
export function slotsNeeded(network: Network, flows: readonly Flow[]): number[] {
  const { lines, resources, firstLeg } = network;
  const used = usedBy(network, flows);
  return lines.map((line, index) => {
    const needs = resources.map((resource, kind) => {
      const perSlot = resource.perSlot(line);
      const legs = at(used, kind).subarray(at(firstLeg, index), at(firstLeg, index + 1));
      return perSlot ? Math.ceil((Math.max(...legs) - TOLERANCE) / perSlot) : 0;
    });
    return Math.max(0, ...needs);
  });
}
