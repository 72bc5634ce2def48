import { COLUMNS } from "../vocabulary/columns";
import { cellAt, cellSpot, type Grid, isBlank, type Spot, textOf } from "../grid";
import { openTable } from "./input-table";
import type { ProblemLog } from "../problem-log";
import { SCENARIOS } from "../vocabulary/schemas";
import type { SettingEntry } from "../vocabulary/settings";

export interface ScenarioRow {
  /** Empty where the cell is blank. */
  readonly name: string;
  readonly spot: Spot;
  readonly entries: readonly SettingEntry[];
}

/** Any other unknown column is taken for a misspelt setting, and so is an error. */
const REMARKS = /^(notes?|remarks?|comments?|description|explanation|owner|date|no\.?|#)$/i;

export function scenarioRows(grid: Grid, log: ProblemLog): ScenarioRow[] {
  const table = openTable(grid, SCENARIOS, log);
  if (!table?.has(COLUMNS.scenario)) return [];
  const { row: headerRow, claims, ignored } = table.header;
  const columns = [
    ...claims
      .filter(({ column }) => column !== COLUMNS.scenario)
      .map(({ column, position }) => ({ name: column.name, position })),
    ...ignored
      .map((position) => ({ name: textOf(cellAt(grid, headerRow, position)), position }))
      .filter(({ name }) => !REMARKS.test(name)),
  ];
  return table.rows.map((row) => ({
    name: textOf(table.cell(row, COLUMNS.scenario)),
    spot: table.spot(row, COLUMNS.scenario),
    entries: columns.flatMap(({ name, position }) => {
      const value = cellAt(grid, row.index, position);
      return isBlank(value) ? [] : [{ name, value, ...cellSpot(grid, row.index, position) }];
    }),
  }));
}
