import type { Settings } from "../contract/settings";
import { COLUMNS } from "../input/vocabulary/columns";
import { SETTINGS } from "../input/vocabulary/settings";
import type { SampleTable } from "./input-sheet";

const VARIED: readonly (keyof Settings)[] = [
  "model",
  "teuDays",
  "allowanceChange",
  "purchasePrice",
  "demandChange",
  "rateChange",
];

/** A Scenarios table with a column for each of the settings that are most often varied. */
export function scenarioTable(scenarios: Readonly<Record<string, Partial<Settings>>>): SampleTable {
  const settings = SETTINGS.filter(({ key }) => VARIED.includes(key));
  return {
    name: "Scenarios",
    columns: [
      COLUMNS.scenario,
      ...settings.map(({ name, help }) => ({ name, synonyms: [], help })),
    ],
    rows: Object.entries(scenarios).map(([name, values]) => [
      name,
      ...settings.map(({ key }) => values[key] ?? ""),
    ]),
  };
}
