import type { Contract } from "../../src/contract/contract";
import type { Block } from "../../src/input/workbook";
import type { Sheet } from "../../src/report/sheet";
import type { Table } from "../../src/report/table";
import { DRY_40, market, offer } from "../cases";
import { solve } from "../solve";

export const SOLVED_AT = new Date(2030, 0, 31, 14, 5);

/**
 * Small enough to check on paper. Today's one slot on B holds no 40 ft box, so the contract earns
 * 8 × 80 = 640. Giving 4 slots on A for 2 on B earns 6 × 80 + 900 = 1,380.
 */
export const TWO_LINES: Contract = {
  lines: [
    { name: "A", rotation: ["P1", "P2"], cycleDays: 7, controlledSlots: 10 },
    { name: "B", rotation: ["P1", "P3"], cycleDays: 14, controlledSlots: 0 },
  ],
  markets: [
    market("P1", "P2", { revenue: 100, cost: 20, min: 2, max: 10 }),
    market("P1", "P3", { type: DRY_40, revenue: 1000, cost: 100, max: 5 }),
  ],
  offers: [
    offer(0, { currentOut: 2, stated: { maxIn: 0, maxOut: 6 } }),
    offer(1, { currentIn: 1, stated: { maxIn: 5, maxOut: 0 }, purchasePrice: 300 }),
  ],
};

/** A has room for 10 of these 13 boxes. */
export const OVERBOOKED: Contract = {
  ...TWO_LINES,
  markets: [market("P1", "P2", { min: 13, max: 20 })],
};

/** In the second week nothing is booked for B. */
export const WEEKS = [
  { name: "W1", boxes: [10, 5] },
  { name: "W2", boxes: [10, 0] },
];

/** No exchange can bring A's 10 slots down to what its ships carry. */
export const OVERHELD: Contract = {
  ...TWO_LINES,
  lines: [{ ...TWO_LINES.lines[0], shipCapacity: 3 }, TWO_LINES.lines[1]],
  markets: [TWO_LINES.markets[0], { ...TWO_LINES.markets[1], min: 5 }],
  weeks: WEEKS,
};

const round = (name: string, out: number, taken: number) => ({
  name,
  trades: [
    { in: 0, out, purchased: 0, sold: 0 },
    { in: taken, out: 0, purchased: 0, sold: 0 },
  ],
});

/** Lopsided is over Max out and the balance, and Greedy leaves A too few slots for its Min. */
export const ROUNDS: Contract = {
  ...TWO_LINES,
  proposals: [
    round("Fair", 4, 2),
    round("Lopsided", 7, 2),
    round("Greedy", 9, 2),
    round("Nothing back", 4, 0),
  ],
};

/** Finds the best plans, but leaves each bound so much above them. */
export const unproven = (room: number) => async (request) => {
  const outcome = await solve(request);
  return outcome.plan
    ? { ...outcome, status: "feasible", bound: outcome.bound + room, gap: 0.001 }
    : outcome;
};

const REEFER = { name: "20RF", teu: 1, reefer: true };

/** Under `purchase`: weight fills A's first leg and plugs its second, and South buys C's slots. */
export const ALLIANCE: Contract = {
  lines: [
    { ...TWO_LINES.lines[0], tonnesPerTeu: 10, plugsPer100Teu: 50 },
    TWO_LINES.lines[1],
    { name: "C", rotation: ["P4", "P5"], cycleDays: 7, controlledSlots: 7 },
  ],
  markets: [
    market("P1", "P2", { tonnes: 20 }),
    market("P2", "P1", { type: REEFER, tonnes: 1 }),
    TWO_LINES.markets[1],
  ],
  offers: [
    offer(0, { partner: "North", stated: { maxIn: 0, maxOut: 4 } }),
    offer(1, { partner: "North", stated: { maxIn: 2, maxOut: 0 } }),
    offer(2, { partner: "South", stated: { maxIn: 0, maxOut: 7 }, salePrice: 55 }),
  ],
};

/** The partner has 10 slots on B and no use for them, and earns 200 a box on A. */
export const withPartner = (contract: Contract): Contract => ({
  ...contract,
  lines: contract.lines.map((line, index) => ({ ...line, partnerSlots: 10 * index })),
  partnerMarkets: [market("P1", "P2", { revenue: 200 })],
});

export function column({ columns, rows }: Table, header: string) {
  const index = columns.findIndex((each) => each.header === header);
  if (index < 0) throw new Error(`No column ${header}`);
  return rows.map((row) => row[index]);
}

export function cellsOf({ rows }: Sheet, { row, column, rowCount, columnCount }: Block) {
  return rows
    .slice(row, row + rowCount)
    .flatMap((each) => each.slice(column, column + columnCount));
}

export function textOf({ rows }: Sheet) {
  return rows.map((row) => row.join("|")).join("\n");
}
