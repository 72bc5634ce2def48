import { quoted, type Spot } from "./grid";
import { gravestFirst, hasError, ProblemLog } from "./problem-log";
import { readUnder } from "./read-case";
import { readSettings } from "./read-settings";
import type { Problem, ScenarioReading } from "./reading";
import { type ScenarioRow, scenarioRows } from "./tables/scenarios";
import type { SettingEntry } from "./vocabulary/settings";
import { labelKey } from "./vocabulary/spelling";
import { gridNamed, type Tables } from "./find/tables";

/**
 * A reading per row of Scenarios, whose cells are laid over the Settings table and the overrides.
 * Where the table itself cannot be read, there is one reading, named "Scenarios", that says why.
 */
export function readScenarios(
  tables: Tables,
  overrides: readonly SettingEntry[] = [],
): ScenarioReading[] {
  const log = new ProblemLog();
  const grid = gridNamed(tables, "Scenarios", log);
  const rows = grid ? scenarioRows(grid, log) : [];
  const tableProblems = log.problems();
  if (hasError(tableProblems))
    return [{ name: "Scenarios", problems: tableProblems, found: [], isTableFault: true }];

  const firstSpots = new Map<string, Spot>();
  return rows.map((row, index) => {
    const reading = readUnder(tables, readSettings(tables, [...overrides, ...row.entries]));
    const own = [...nameProblems(row, firstSpots), ...tableProblems];
    const problems = gravestFirst([...own, ...reading.problems]);
    const name = row.name || `Scenario ${index + 1}`;
    return hasError(own)
      ? { name, problems, found: reading.found }
      : { ...reading, name, problems };
  });
}

function nameProblems({ name, spot }: ScenarioRow, firstSpots: Map<string, Spot>): Problem[] {
  const first = firstSpots.get(labelKey(name));
  if (!first) firstSpots.set(labelKey(name), spot);
  const error = (message: string): Problem[] => [{ severity: "error", ...spot, message }];
  if (name === "") return error("Scenario is blank. Give this row a name.");
  return first
    ? error(`The scenario ${quoted(name)} is also in ${first.place}. Rename one of them.`)
    : [];
}
