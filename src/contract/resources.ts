import type { Line, Market } from "./contract";

/** Something that a slot brings and a box uses, on every leg of its passage. */
export interface Resource {
  readonly name: "space" | "weight" | "plugs";
  readonly unit: string;
  /** Undefined where the line sets no limit. */
  perSlot(line: Line): number | undefined;
  perBox(market: Market): number;
}

export const RESOURCES: readonly Resource[] = [
  { name: "space", unit: "TEU", perSlot: () => 1, perBox: ({ type }) => type.teu },
  {
    name: "weight",
    unit: "tonnes",
    perSlot: ({ tonnesPerTeu }) => tonnesPerTeu,
    perBox: ({ tonnes }) => tonnes,
  },
  {
    name: "plugs",
    unit: "plugs",
    perSlot: ({ plugsPer100Teu }) =>
      plugsPer100Teu === undefined ? undefined : plugsPer100Teu / 100,
    perBox: ({ type }) => (type.reefer ? 1 : 0),
  },
];
