import { readCase } from "../../input/read-case";
import { warningTexts } from "../../report/plan/summary";
import type { StudyName } from "../../studies/catalogue";
import { runStudy, studySheet } from "../../studies/run";
import { caseOf, problemLines } from "../book";
import { exitStatus } from "../exit";
import type { Host } from "../host";
import { printReport } from "../text";
import { runSolving, type SolvingOptions } from "./solving";

export function study(
  name: StudyName,
  path: string,
  options: SolvingOptions,
  host: Host,
): Promise<number> {
  return runSolving(path, options, host, async ({ tables, overrides }, session) => {
    const reading = readCase(tables, overrides);
    const answer = await runStudy(name, caseOf(reading), session);
    const { report, statuses, json } = answer;
    return {
      exit: exitStatus(statuses),
      remarks: problemLines(reading.problems),
      json: () => ({
        study: name,
        finding: report.finding,
        warnings: warningTexts(undefined, reading.problems),
        ...json,
      }),
      text: () => {
        printReport(host.stdout, report);
      },
      sheets: (solvedAt) => [studySheet(answer, solvedAt)],
    };
  });
}
