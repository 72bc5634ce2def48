import { readCase } from "../../input/read-case";
import type { Status } from "../../planning/plan";
import { studyReport } from "../../report/study-report";
import { studySheet } from "../../report/study-sheet";
import { warningTexts } from "../../report/summary";
import { runStudy } from "../../studies/catalogue";
import type { StudyName, StudyResult } from "../../studies/results";
import { caseOf, problemLines } from "../book";
import { exitStatus } from "../exit";
import type { Host } from "../host";
import { studyJson } from "../study-json";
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
    const result = await runStudy(name, planned, session);
    const report = studyReport(result, planned);
    return {
      exit: exitStatus(statusesOf(result)),
      remarks: problemLines(reading.problems),
      json: () => ({
        study: name,
        finding: report.finding,
        warnings: warningTexts(undefined, reading.problems),
        ...studyJson(result, planned.contract),
      }),
      text: () => {
        printReport(host.stdout, report);
      },
      sheets: (solvedAt) => [studySheet(result, planned, solvedAt)],
    };
  });
}

function statusesOf(result: StudyResult): Status[] {
  switch (result.name) {
    case "critical-price":
      return [result.criticalPrice.status];
    case "win-win":
      return [result.status];
    case "teu-days":
      return result.curves.flatMap(({ best, points }) => [best, ...points]).map(statusOf);
    case "slot-values":
      return [result.base.status];
    case "compare":
    case "allowance":
    case "price":
      return result.points.map(statusOf);
  }
}

function statusOf({ status }: { readonly status: Status }): Status {
  return status;
}
