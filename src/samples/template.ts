import { listed } from "../common/phrases";
import { COLUMNS } from "../input/vocabulary/columns";
import {
  CONTAINER_TYPES,
  columnsIn,
  HUBS,
  LINES,
  MARKETS,
  TERM_COLUMNS,
} from "../input/vocabulary/schemas";
import type { Sheet } from "../report/sheet";
import { inputSheet, type SampleTable } from "./input-sheet";
import { cargoTables, NETWORK_COLUMNS, PROPOSAL_COLUMNS, WEEK_COLUMNS } from "./network";
import { scenarioTable } from "./scenario-table";
import { settingsSheet } from "./settings-sheet";
import { type Introduction, startSheet } from "./start-sheet";

/** A blank Plugs column would mean no plugs, so it and the other rare ones are left to add. */
const LINE_COLUMNS = [...NETWORK_COLUMNS, ...TERM_COLUMNS];
const FURTHER_COLUMNS = {
  Lines: LINES.optional.filter((column) => !LINE_COLUMNS.includes(column)),
  Markets: MARKETS.optional,
};

const INTRODUCTION: Introduction = {
  title: "SlotPlan template",
  remark: "Select any header to see what goes under it.",
  lead: "Fill in Lines, Markets and Bounds, then press Solve. The other sheets are optional: leave them as they are, or delete them.",
  sections: {
    "Filling it in": [
      "1. Lines: a row per weekly loop. Max in and Max out limit the exchange. Delete both columns to allow today's contract plus the Swap allowance instead.",
      "2. Markets and Bounds: the same row in each for every origin, destination and container type.",
      "3. With several partners, give the terms in Offers, and leave those columns of Lines blank.",
    ],
    "Further columns": [
      "Type a header to the right of the last one, and the table takes it in.",
      ...Object.entries(FURTHER_COLUMNS).map(
        ([table, columns]) => `${table}: ${listed(columns.map(({ name }) => name))}.`,
      ),
    ],
  },
};

const REQUIRED: readonly SampleTable[] = [
  { name: "Lines", columns: LINE_COLUMNS, rows: [] },
  ...cargoTables("", []),
];

const OPTIONAL: readonly SampleTable[] = [
  scenarioTable({}),
  { name: "Proposals", columns: PROPOSAL_COLUMNS, rows: [] },
  {
    name: "ContainerTypes",
    columns: columnsIn(CONTAINER_TYPES),
    rows: [],
    choices: new Map([[COLUMNS.reefer, ["yes", "no"]]]),
  },
  { name: "Offers", columns: [COLUMNS.partner, COLUMNS.line, ...TERM_COLUMNS], rows: [] },
  { name: "Hubs", columns: columnsIn(HUBS), rows: [] },
  {
    name: "Weeks",
    columns: WEEK_COLUMNS,
    rows: [],
  },
];

const REMARK = "The table grows as you type or paste under it. Select a header for help.";

export function templateSheets(): Sheet[] {
  const inputs = [
    ...REQUIRED.map((table) => inputSheet(table, REMARK)),
    settingsSheet(),
    ...OPTIONAL.map((table) => inputSheet(table, `Optional. ${REMARK}`)),
  ];
  return [startSheet(INTRODUCTION, inputs), ...inputs];
}
