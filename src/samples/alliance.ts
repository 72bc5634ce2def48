import { COLUMNS } from "../input/vocabulary/columns";
import { TERM_COLUMNS } from "../input/vocabulary/schemas";
import type { Sheet } from "../report/sheet";
import markets from "./alliance-markets.json";
import partnerMarkets from "./alliance-partner-markets.json";
import { inputSheet, type SampleTable } from "./input-sheet";
import { cargoTables, CREDIT, NETWORK_COLUMNS, networkRows, SYNTHETIC } from "./network";
import { settingsSheet } from "./settings-sheet";
import { type Introduction, startSheet } from "./start-sheet";

const INTRODUCTION: Introduction = {
  title: "SlotPlan sample: an alliance",
  remark: SYNTHETIC,
  lead: "A carrier deals with two partners, B and C. Each slot comes with tonnes and reefer plugs, empties have to move, and slots can be sold as well as bought.",
  sections: {
    "Try it": [
      "1. Press Solve. The Legs sheet shows whether space, weight or plugs fill each leg.",
      "2. Choose the Model purchase in Settings, to buy and sell slots at the prices in Offers.",
      "3. Run the win-win study, for a deal with B that leaves neither side worse off.",
      "Boxes is set to average, since a week's demand is a forecast. With whole boxes this case is hard to prove, and a solve may use its whole Time limit.",
    ],
    "Where the data comes from": [
      CREDIT,
      "All else is synthetic: demand, rates, weights, plugs, the partners and their terms.",
    ],
  },
  formula: "=SLOTPLAN.SOLVE(Lines, Markets, Bounds, Settings, ContainerTypes, Offers)",
};

const LINES: SampleTable = {
  name: "Lines",
  columns: [...NETWORK_COLUMNS, COLUMNS.tonnesPerTeu, COLUMNS.plugs, COLUMNS.partnerSlots],
  rows: networkRows({
    A1: [12, 10, 0],
    A2: [12, 10, 0],
    A3: [12, 10, 0],
    B4: [10.5, 5, 825],
    B5: [10.5, 5, 825],
    B6: [10.5, 5, 0],
    B7: [10.5, 0, 0],
    B8: [10.5, 5, 250],
  }),
};

const CONTAINER_TYPES: SampleTable = {
  name: "ContainerTypes",
  columns: [COLUMNS.type, COLUMNS.teu, COLUMNS.tonnes, COLUMNS.reefer],
  rows: [
    [20, 1, 16, "no"],
    [40, 2, 18, "no"],
    [45, 2.25, 19, "no"],
    ["40RF", 2, 26, "yes"],
    ["40MT", 2, 4, "no"],
  ],
};

const OFFERS: SampleTable = {
  name: "Offers",
  columns: [COLUMNS.partner, COLUMNS.line, ...TERM_COLUMNS],
  rows: [
    ["B", "A1", 0, 60, 0, 300, "", 420],
    ["C", "A1", 0, 60, 0, 150, "", ""],
    ["B", "A2", 0, 40, 0, 200, "", ""],
    ["C", "A2", 0, 60, 0, 120, "", 380],
    ["C", "A3", 0, 300, 0, 400, "", 150],
    ["B", "B4", 40, 0, 300, 0, 600, ""],
    ["B", "B5", 30, 0, 140, 0, 550, ""],
    ["C", "B6", 270, 0, 300, 0, 350, ""],
    ["C", "B7", 80, 0, 110, 0, 450, ""],
    ["B", "B8", 40, 0, 110, 110, 400, 250],
  ],
};

export function allianceSheets(): Sheet[] {
  const tables = [
    LINES,
    ...cargoTables("", markets),
    CONTAINER_TYPES,
    OFFERS,
    ...cargoTables("Partner", partnerMarkets),
  ];
  const inputs = [
    ...tables.map((table) => inputSheet(table, SYNTHETIC)),
    settingsSheet({ boxes: "average", partner: "B" }),
  ];
  return [startSheet(INTRODUCTION, inputs), ...inputs];
}
