import type { Area, Block } from "../../input/workbook";
import type { Sheet } from "../../report/sheet";

/** What Excel would turn into a formula, a number, a date or a truth value, if it were typed. */
export const TEXTS = ["=1+1", "-2+3", "00123", "1E5", "1/2", "TRUE", "'s-Hertogenbosch"];

export const FORMATS = { inTeu: '0" TEU"', date: "yyyy-mm-dd" };

export const RATE = 300;
export const COST = 100;
/** The slots are the limit: more boxes than this are on offer. */
export const SLOTS = 10;

export const LINES = [
  ["Line", "Rotation", "Cycle days", "Controlled slots"],
  ["Check", "AAA > BBB", 7, SLOTS],
];

export function marketsAt(rate: number): (string | number)[][] {
  return [
    ["Origin", "Destination", "Type", "Revenue", "Cost", "Max"],
    ["AAA", "BBB", 20, rate, COST, SLOTS + 5],
  ];
}

function block(row: number, column: number, rowCount = 1, columnCount = 1): Block {
  return { row, column, rowCount, columnCount };
}

/** Where everything stands on the scratch sheet. */
export const PLACES = {
  texts: block(0, 0, 1, TEXTS.length),
  lines: block(2, 0, 2, 4),
  markets: block(6, 0, 2, 6),
  rate: block(7, 3),
  merged: block(9, 1, 1, 2),
  inTeu: block(10, 0),
  struck: block(10, 1),
  date: block(10, 2),
  hidden: block(11, 0),
  formats: block(9, 0, 3, 3),
  formula: block(13, 0),
  chart: block(15, 0, 12, 6),
};

/** The self-check's own sheet, table and name. None is one that the workbook has. */
export interface Scratch {
  readonly sheet: Sheet;
  readonly name: string;
  readonly table: string;
  area(place: keyof typeof PLACES): Area;
}

export function newScratch(): Scratch {
  const stamp = Date.now();
  const [name, table] = [`SlotPlanCheck_${stamp}`, `SlotPlanCheckTable_${stamp}`];
  const sheet: Sheet = {
    name: `SlotPlan check ${stamp}`,
    rows: [
      TEXTS,
      [],
      ...LINES,
      [],
      [],
      ...marketsAt(RATE),
      [],
      ["", "Merged"],
      [5, 6, 46_000],
      [7],
    ],
    columnWidths: [],
    styles: [
      { block: PLACES.merged, style: { merge: true } },
      { block: PLACES.inTeu, style: { numberFormat: FORMATS.inTeu } },
      { block: PLACES.date, style: { numberFormat: FORMATS.date } },
    ],
    names: [{ name, block: PLACES.lines, table }],
  };
  return { sheet, name, table, area: (place) => ({ sheet: sheet.name, ...PLACES[place] }) };
}
