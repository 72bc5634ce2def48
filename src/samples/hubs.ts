import { at } from "../common/lists";
import { COLUMNS } from "../input/vocabulary/columns";
import { TERM_COLUMNS } from "../input/vocabulary/schemas";
import type { Sheet } from "../report/sheet";
import markets from "./hubs-markets.json";
import weeks from "./hubs-weeks.json";
import { inputSheet, type SampleTable } from "./input-sheet";
import { cargoTables, NETWORK_COLUMNS, SYNTHETIC, WEEK_COLUMNS } from "./network";
import { settingsSheet } from "./settings-sheet";
import { type Introduction, startSheet } from "./start-sheet";

const INTRODUCTION: Introduction = {
  title: "SlotPlan sample: hubs and feeders",
  remark: SYNTHETIC,
  lead: "A carrier runs two main lines. A partner's two feeders reach Indonesia and Vietnam, but only for boxes that change ship at Singapore or Hong Kong. Are their slots worth having?",
  sections: {
    "Try it": [
      "1. Press Solve. The Routes sheet shows what changes ship, and where.",
      "2. Set Transhipments to 0 in Settings, and solve again: no exchange then beats today's contract.",
      "3. Set it back to 1, and run the back-test, to see how the deal would have fared in each of the Weeks.",
    ],
    "Where the data comes from": [
      "All of it is synthetic: the lines, the hubs' costs, demand, rates and the past weeks.",
    ],
  },
  formula: "=SLOTPLAN.SOLVE(Lines, Markets, Bounds, Settings, , , , Hubs)",
};

const LINES: SampleTable = {
  name: "Lines",
  columns: [...NETWORK_COLUMNS, ...TERM_COLUMNS.filter((column) => column !== COLUMNS.salePrice)],
  rows: [
    ["Straits", "JPTYO > TWKHH > HKHKG > SGSIN > HKHKG", 21, 750, 1400, 0, 20, 0, 120, ""],
    ["Korea", "KRPUS > CNSHA > HKHKG", 14, 500, 1000, 0, 0, 0, 100, ""],
    ["Java feeder", "SGSIN > IDJKT > IDSUB", 7, 0, 600, 60, 0, 200, 0, 240],
    ["Haiphong feeder", "HKHKG > VNHPH", 7, 0, 500, 0, 0, 120, 0, 180],
  ],
};

const HUBS: SampleTable = {
  name: "Hubs",
  columns: [COLUMNS.hub, COLUMNS.hubCost],
  rows: [
    ["SGSIN", 110],
    ["HKHKG", 130],
  ],
};

const WEEKS: SampleTable = {
  name: "Weeks",
  columns: WEEK_COLUMNS,
  // The file has a row per market: its three labels, then the boxes of each week.
  rows: at(weeks, 0)
    .slice(3)
    .flatMap((_, week) =>
      weeks.map((row) => [`Week ${week + 1}`, ...row.slice(0, 3), at(row, 3 + week)]),
    ),
};

export function hubsSheets(): Sheet[] {
  const inputs = [
    ...[LINES, ...cargoTables("", markets), HUBS, WEEKS].map((table) =>
      inputSheet(table, SYNTHETIC),
    ),
    settingsSheet({ boxes: "average", transhipments: 1 }),
  ];
  return [startSheet(INTRODUCTION, inputs), ...inputs];
}
