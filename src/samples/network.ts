import { COLUMNS } from "../input/vocabulary/columns";
import type { Value } from "../report/sheet";
import type { SampleTable } from "./input-sheet";

export const SYNTHETIC = "Demand, rates and prices are synthetic.";

export const CREDIT =
  'The eight rotations, their ships and their slots are from H.-A. Lu, S.-L. Chen and P. Lai, "Slot exchange and purchase planning of short sea services for liner carriers", Journal of Marine Science and Technology 18(5), 709-718, 2010.';

export const NETWORK_COLUMNS = [
  COLUMNS.line,
  COLUMNS.rotation,
  COLUMNS.cycleDays,
  COLUMNS.controlledSlots,
  COLUMNS.shipCapacity,
];

/** With one partner, a round need not name it. */
export const PROPOSAL_COLUMNS = [
  COLUMNS.proposal,
  COLUMNS.line,
  COLUMNS.in,
  COLUMNS.out,
  COLUMNS.purchased,
  COLUMNS.sold,
];

export const WEEK_COLUMNS = [
  COLUMNS.week,
  COLUMNS.origin,
  COLUMNS.destination,
  COLUMNS.type,
  COLUMNS.boxes,
];

const LINES = {
  A1: [
    "JPTYO JPYOK JPNGO JPOSA JPUKB JPOIT TWKEL TWKHH HKHKG THLCB THBKK HKHKG TWKHH TWTXG TWKEL",
    28,
    1100,
    1100,
  ],
  A2: [
    "JPMOJ JPHKT KRPUS KRKWY TWKEL TWTXG TWKHH HKHKG SGSIN IDJKT IDSUB HKHKG TWKHH TWTXG",
    28,
    1100,
    1100,
  ],
  A3: ["TWKHH TWKEL PHMNS PHMNN", 7, 1100, 1100],
  B4: [
    "JPTYO JPYOK JPNGO JPOSA JPUKB TWKEL TWTXG TWKHH HKHKG THLCB THBKK THLCB HKHKG TWKHH TWKEL",
    28,
    275,
    1100,
  ],
  B5: ["CNTAO CNSHA HKHKG PHMNN PHMNS IDJKT IDSUB", 28, 275, 1100],
  B6: ["JPOSA JPUKB JPTYO JPMOJ KRPUS KRKWY TWKEL TWKHH HKHKG", 14, 0, 1100],
  B7: ["CNNGB CNSHA HKHKG PHMNS THLCB THBKK", 21, 0, 850],
  B8: ["JPNGO JPTYO JPYOK TWKEL TWKHH HKHKG VNSGN VNIHV HKHKG", 21, 500, 750],
} as const;

/** The network under `NETWORK_COLUMNS`, each line followed by a sample's own figures. */
export function networkRows(
  more: Readonly<Record<keyof typeof LINES, readonly Value[]>>,
): Value[][] {
  const names = Object.keys(LINES) as (keyof typeof LINES)[];
  return names.map((name) => {
    const [ports, ...figures] = LINES[name];
    return [name, ports.replaceAll(" ", " > "), ...figures, ...more[name]];
  });
}

/** Rates and bounds, from rows of origin, destination, type, revenue, cost, min and max. */
export function cargoTables(
  whose: "" | "Partner",
  rows: readonly (readonly Value[])[],
): [SampleTable, SampleTable] {
  const { origin, destination, type, revenue, cost, min, max } = COLUMNS;
  return [
    {
      name: `${whose}Markets`,
      columns: [origin, destination, type, revenue, cost],
      rows: rows.map((row) => row.slice(0, 5)),
    },
    {
      name: `${whose}Bounds`,
      columns: [origin, destination, type, min, max],
      rows: rows.map((row) => [...row.slice(0, 3), ...row.slice(5)]),
    },
  ];
}
