import { figure } from "../common/numbers";
import { listed } from "../common/phrases";
import { COLUMNS } from "../input/vocabulary/columns";
import {
  CONTAINER_TYPES,
  columnsIn,
  LINES,
  OFFERS,
  TERM_COLUMNS,
} from "../input/vocabulary/schemas";
import type { Sheet } from "../report/sheet";
import { inputSheet, type SampleTable } from "./input-sheet";
import { cargoTables, NETWORK_COLUMNS } from "./network";
import { scenarioTable } from "./scenario-table";
import { settingsSheet } from "./settings-sheet";
import { type Introduction, startSheet } from "./start-sheet";

/** A blank Plugs column would mean no plugs, so it and the other rare ones are left to add. */
const LINE_COLUMNS = [...NETWORK_COLUMNS, ...TERM_COLUMNS];
const FURTHER_COLUMNS = LINES.optional.filter((column) => !LINE_COLUMNS.includes(column));

const INTRODUCTION: Introduction = {
  title: "SlotPlan template",
  remark: "Select any header to see what goes under it.",
  lead: "Fill in Lines, Markets and Bounds, then press Solve. The other sheets may stay as they are.",
  sections: {
    "Filling it in": [
      "1. Lines: a row per weekly loop. Max in and Max out limit the exchange. Delete both columns to allow today's contract plus the Swap allowance instead.",
      "2. Markets and Bounds: the same row in each for every origin, destination and container type.",
      "3. With several partners, give the terms in Offers, and leave those columns of Lines blank.",
      `Lines may also have these columns: ${listed(
        FURTHER_COLUMNS.map(({ name }) => name),
      )}. Insert them between the others, so that its named range grows.`,
    ],
  },
};

const REQUIRED: readonly SampleTable[] = [
  { name: "Lines", columns: LINE_COLUMNS, rows: [], room: 200 },
  ...cargoTables("", []).map((table) => ({ ...table, room: 5000 })),
];

const OPTIONAL: readonly SampleTable[] = [
  {
    name: "ContainerTypes",
    columns: columnsIn(CONTAINER_TYPES),
    rows: [],
    room: 50,
    choices: new Map([[COLUMNS.reefer, ["yes", "no"]]]),
  },
  { name: "Offers", columns: columnsIn(OFFERS), rows: [], room: 500 },
];

export function templateSheets(): Sheet[] {
  const remark = ({ room = 0 }: SampleTable): string =>
    `The named range has room for ${figure(room)} rows. Select a header for help.`;
  const scenarios = scenarioTable({});
  const inputs = [
    ...REQUIRED.map((table) => inputSheet(table, remark(table))),
    ...OPTIONAL.map((table) => inputSheet(table, `Optional. ${remark(table)}`)),
    settingsSheet(),
    inputSheet(scenarios, `Optional. ${remark(scenarios)}`),
  ];
  return [startSheet(INTRODUCTION, inputs), ...inputs];
}
