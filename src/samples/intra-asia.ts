import { COLUMNS } from "../input/vocabulary/columns";
import type { Sheet } from "../report/sheet";
import { inputSheet, type SampleTable } from "./input-sheet";
import markets from "./intra-asia-markets.json";
import {
  cargoTables,
  CREDIT,
  NETWORK_COLUMNS,
  networkRows,
  PROPOSAL_COLUMNS,
  SYNTHETIC,
} from "./network";
import { scenarioTable } from "./scenario-table";
import { settingsSheet } from "./settings-sheet";
import { type Introduction, startSheet } from "./start-sheet";

const INTRODUCTION: Introduction = {
  title: "SlotPlan sample: an intra-Asia contract",
  remark: SYNTHETIC,
  lead: "A carrier runs three weekly loops and swaps slots with a partner on five more. Which exchange would earn more than today's contract?",
  sections: {
    "Try it": [
      "1. Press Solve, on the ribbon or in the SlotPlan pane. The answer goes to new sheets.",
      "2. Change a rate in Markets, or choose the Model purchase in Settings, and solve again.",
      "3. Press Refresh to solve every row of Scenarios, side by side.",
      "4. Proposals holds two rounds. Type Round 1 beside Proposal in Settings, and solve to see what the partner's first offer is worth.",
      "5. Run the back-test. With no Weeks table, it simulates weeks by the Forecast error in Settings.",
    ],
    "Where the data comes from": [
      `${CREDIT} So is the current contract.`,
      "The paper prints no demand or rates. Those here are synthetic, as are the rounds, so the profits are neither the paper's nor any carrier's.",
    ],
  },
  formula: "=SLOTPLAN.SOLVE(Lines, Markets, Bounds, Settings, , , Proposals)",
};

const LINES: SampleTable = {
  name: "Lines",
  columns: [...NETWORK_COLUMNS, COLUMNS.currentIn, COLUMNS.currentOut, COLUMNS.purchasePrice],
  rows: networkRows({
    A1: [0, 425, 300],
    A2: [0, 240, 300],
    A3: [0, 90, 300],
    B4: [275, 0, 300],
    B5: [125, 0, 300],
    B6: [275, 0, 300],
    B7: [100, 0, 300],
    B8: [100, 0, 300],
  }),
};

const PROPOSALS: SampleTable = {
  name: "Proposals",
  columns: PROPOSAL_COLUMNS,
  rows: [
    ["Round 1", "A1", 0, 450],
    ["Round 1", "A2", 0, 200],
    ["Round 1", "A3", 0, 100],
    ["Round 1", "B5", 150, 0],
    ["Round 1", "B6", 200, 0],
    ["Round 2", "B6", 302, 0],
    ["Round 2", "B8", 82, 0],
  ].map((row) => [...row, "", ""]),
};

const SCENARIOS = scenarioTable({
  Today: { model: "current" },
  "Best exchange": { model: "exchange" },
  "Same volume": { model: "exchange", teuDays: 19_250 },
  "Partner tightens": { model: "exchange", allowanceChange: -0.2 },
  "Buy at 300": { model: "purchase" },
  "Buy at 450": { model: "purchase", purchasePrice: 450 },
});

export function intraAsiaSheets(): Sheet[] {
  const inputs = [
    ...[LINES, ...cargoTables("", markets)].map((table) => inputSheet(table, SYNTHETIC)),
    inputSheet(PROPOSALS, "A line that a round does not list stays as it is today."),
    settingsSheet({ ourName: "Carrier A", forecastError: 0.2 }),
    inputSheet(SCENARIOS, "A blank cell keeps the value in Settings."),
  ];
  return [startSheet(INTRODUCTION, inputs), ...inputs];
}
