import { at } from "../common/lists";
import type { Market } from "../contract/contract";
import type { Decisions, Ride, Shipment, Transhipment } from "./plan";

/** All the boxes of one carrier, whether they change ship or not. */
export type Cargo = readonly (Shipment | Transhipment)[];

export function ourCargo({ allocation, transhipped = [] }: Decisions): Cargo {
  return [...allocation, ...transhipped];
}

export function partnerCargo({
  partnerAllocation = [],
  partnerTranshipped = [],
}: Decisions): Cargo {
  return [...partnerAllocation, ...partnerTranshipped];
}

export function ridesOf(shipment: Cargo[number], markets: readonly Market[]): readonly Ride[] {
  if ("rides" in shipment) return shipment.rides;
  const { origin, destination } = at(markets, shipment.market);
  return [{ line: shipment.line, from: origin, to: destination }];
}
