import { flatten } from "../flatten/flatten";
import { claimFor } from "../flatten/header";
import { type Grid, isBlank, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import { SCENARIOS } from "../vocabulary/schemas";
import type { SettingEntry } from "../vocabulary/settings";
import { REMARKS } from "../vocabulary/signals";

export interface ScenarioRow {
  /** Empty where the cell is blank. */
  readonly name: string;
  readonly spot: Spot;
  readonly entries: readonly SettingEntry[];
}

export function scenarioRows(grid: Grid, log: ProblemLog): ScenarioRow[] {
  const table = flatten(grid, { schema: SCENARIOS }, log);
  const names = table && claimFor(table.header, COLUMNS.scenario)?.position;
  if (!table || names === undefined) return [];
  const { view, header, rows } = table;
  // An unknown column is taken for a misspelt setting, and so is an error.
  const columns = header.headings.filter(
    ({ position, text }) => position !== names && !REMARKS.test(text),
  );
  return rows.map(({ index }) => ({
    name: textOf(view.cell(index, names)),
    spot: view.spot(index, names),
    entries: columns.flatMap(({ text, position }) => {
      const value = view.cell(index, position);
      return isBlank(value) ? [] : [{ name: text, value, ...view.spot(index, position) }];
    }),
  }));
}
