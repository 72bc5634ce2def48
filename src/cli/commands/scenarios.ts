import { at } from "../../common/lists";
import { readCase } from "../../input/read-case";
import { readScenarios } from "../../input/read-scenarios";
import { BASE_CASE, scenariosReport, scenariosSheet } from "../../report/comparison/scenarios";
import { runScenarios } from "../../answers/scenarios";
import { caseOf, problemLines } from "../book";
import { BadInput, exitStatus } from "../exit";
import type { Host } from "../host";
import { scenariosJson } from "../json";
import { printReport } from "../text";
import { runSolving, type SolvingOptions } from "./solving";

export function scenarios(path: string, options: SolvingOptions, host: Host): Promise<number> {
  return runSolving(path, options, host, async ({ tables, overrides }, session) => {
    const baseReading = readCase(tables, overrides);
    const readings = readScenarios(tables, overrides);
    for (const reading of readings) if (reading.isTableFault) caseOf(reading);
    // A fault that leaves nothing to solve is bad input, not a table of errors.
    if (!readings.some((reading) => reading.case)) caseOf(baseReading);
    if (readings.length === 0) {
      throw new BadInput(
        "Scenarios: No scenario was found. Add a table with a column Scenario, and a column for each setting to vary.",
      );
    }
    const all = await runScenarios([...readings, { ...baseReading, name: BASE_CASE }], session);
    const [rows, base] = [all.slice(0, -1), at(all, readings.length)];
    return {
      exit: exitStatus(all.flatMap(({ answer }) => answer?.outcome.status ?? [])),
      remarks: [
        ...new Set(all.flatMap(({ answer, problems }) => (answer ? [] : problemLines(problems)))),
      ],
      json: () => scenariosJson(rows, base),
      text: () => {
        printReport(host.stdout, scenariosReport(rows, base));
      },
      sheets: (solvedAt) => [scenariosSheet(rows, base, solvedAt)],
    };
  });
}
