import { listed } from "../../common/phrases";
import { readCase } from "../../input/read-case";
import type { Reading } from "../../input/reading";
import { readScenarios } from "../../input/read-scenarios";
import { briefSheet } from "../../report/sheets/brief";
import { partnerSheets } from "../../report/sheets/partner";
import { resultSheets } from "../../report/sheets/results";
import { verdict } from "../../report/plan/summary";
import { answer } from "../../answers/answer";
import { fallBackPosition } from "../../studies/reply/fallback";
import { type Book, caseOf, problemLines } from "../book";
import { BadInput, exitStatus } from "../exit";
import type { Host } from "../host";
import { answerJson } from "../json";
import { printAnswer } from "../text";
import { runSolving, type SolvingOptions } from "./solving";

export interface SolveOptions extends SolvingOptions {
  readonly scenario?: string;
}

export function solve(path: string, options: SolveOptions, host: Host): Promise<number> {
  return runSolving(path, options, host, async (book, session) => {
    const reading = readingOf(book, options.scenario);
    const { problems } = reading;
    const planned = caseOf(reading);
    const found = await answer(planned, session.solveShowing(planned.settings.model));
    const { status, plan, warnings } = found.outcome;
    const room = options.out === undefined ? [] : [await fallBackPosition(found, session.solve)];
    return {
      exit: exitStatus([status]),
      remarks: [
        ...problemLines(problems),
        ...warnings.map((warning) => `Warning: ${warning}`),
        ...(options.json && !plan ? [verdict(found)] : []),
      ],
      json: () => answerJson(found, problems),
      text: () => {
        printAnswer(host.stdout, found);
      },
      sheets: (solvedAt) => [
        ...resultSheets(found, problems, solvedAt, reading.name),
        briefSheet(found, problems, solvedAt, room),
        ...partnerSheets(found, solvedAt),
      ],
    };
  });
}

function readingOf({ tables, overrides }: Book, scenario?: string): Reading & { name?: string } {
  if (scenario === undefined) return readCase(tables, overrides);
  const all = readScenarios(tables, overrides);
  const chosen = all.find(({ name }) => name.toLowerCase() === scenario.trim().toLowerCase());
  if (chosen) return chosen;
  const choices = listed(all.map(({ name }) => `"${name}"`)) || "none";
  throw new BadInput(
    `--scenario: No scenario is called "${scenario}". The workbook has ${choices}.`,
  );
}
