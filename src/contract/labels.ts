import type { Contract, Line, Market, Offer } from "./contract";
import { at } from "../common/lists";

/** "TWKHH → JPTYO, 40 ft", and then the customer in brackets. */
export function marketLabel({
  origin,
  destination,
  type,
  customer,
}: Pick<Market, "origin" | "destination" | "type" | "customer">): string {
  const size = /^\d+$/.test(type.name) ? `${type.name} ft` : type.name;
  return `${origin} → ${destination}, ${size}${customer === undefined ? "" : ` (${customer})`}`;
}

export function legEnds({ rotation }: Pick<Line, "rotation">, leg: number): [string, string] {
  return [at(rotation, leg), at(rotation, (leg + 1) % rotation.length)];
}

/** "B4", or "B4 with Orient" where there are several partners. */
export function offerLabel({ lines, offers }: Contract, { line, partner }: Offer): string {
  const { name } = at(lines, line);
  return offers.every((other) => other.partner === partner) ? name : `${name} with ${partner}`;
}
