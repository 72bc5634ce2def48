import { answer as solveCase } from "../../answers/answer";
import { readCase } from "../../input/read-case";
import { warningTexts } from "../../report/plan/summary";
import { briefSheet } from "../../report/sheets/brief";
import type { StudyName } from "../../studies/catalogue";
import { fallBackPosition } from "../../studies/reply/fallback";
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
    const planned = caseOf(reading);
    const answer = await runStudy(name, planned, session);
    const { report, statuses, json } = answer;
    // A study of the risk completes the Brief, so it writes that too.
    const plan =
      report.risk && options.out !== undefined && (await solveCase(planned, session.solve));
    const room = plan ? await fallBackPosition(plan, session.solve) : {};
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
      sheets: (solvedAt) => [
        studySheet(answer, solvedAt),
        ...(report.suggestion ? [report.suggestion.sheet] : []),
        ...(plan ? [briefSheet(plan, reading.problems, solvedAt, [room, report])] : []),
      ],
    };
  });
}
