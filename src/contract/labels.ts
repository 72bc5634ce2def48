import type { Line, Market } from "./contract";
import { at } from "../common/lists";

/** "TWKHH → JPTYO, 40 ft". */
export function marketLabel({
  origin,
  destination,
  type,
}: Pick<Market, "origin" | "destination" | "type">): string {
  const size = /^\d+$/.test(type.name) ? `${type.name} ft` : type.name;
  return `${origin} → ${destination}, ${size}`;
}

export function legEnds({ rotation }: Pick<Line, "rotation">, leg: number): [string, string] {
  return [at(rotation, leg), at(rotation, (leg + 1) % rotation.length)];
}
