import { quoted, type Spot } from "./grid";
import { gravestFirst, hasError, ProblemLog } from "./problem-log";
import { joinReadings } from "./read-case";
import { type ContractReading, readContract } from "./read-contract";
import { readSettings } from "./read-settings";
import type { Problem, ScenarioReading } from "./reading";
import { type ScenarioRow, scenarioRows } from "./layout/scenario-table";
import type { SettingEntry } from "./settings";
import { labelKey } from "./spelling";
import { gridNamed, hasTable, type Tables } from "./tables";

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
  if (hasError(tableProblems)) return [{ name: "Scenarios", problems: tableProblems, found: [] }];

  // Most scenarios differ in settings alone, and share one reading of the contract.
  const contracts = new Map<string, ContractReading>();
  const firstSpots = new Map<string, Spot>();
  return rows.map((row, index) => {
    const settings = readSettings(tables, [...overrides, ...row.entries]);
    const { linesTable, marketsTable, boundsTable } = settings.settings;
    const names = [linesTable, marketsTable, boundsTable];
    const key = JSON.stringify(names);
    const contract = contracts.get(key) ?? readContract(tables, settings);
    // The error for a table that is missing points at this row's own cell, so it is not shared.
    if (names.every((name) => name === undefined || hasTable(tables, name)))
      contracts.set(key, contract);

    const reading = joinReadings(tables, settings, contract);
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
