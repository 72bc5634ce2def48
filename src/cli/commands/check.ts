import { readCase } from "../../input/read-case";
import { type Problem, problemText } from "../../input/reading";
import { readScenarios } from "../../input/read-scenarios";
import { accountJson, printAccount } from "../account";
import { readBook } from "../book";
import { EXIT } from "../exit";
import type { Host } from "../host";
import { printJson } from "../json";

export interface CheckOptions {
  readonly set?: readonly string[];
  readonly json?: boolean;
}

/** The account is printed even where the workbook cannot be solved, since it shows why. */
export async function check(path: string, options: CheckOptions, host: Host): Promise<number> {
  const { tables, overrides } = await readBook(path, options.set);
  const base = readCase(tables, overrides);
  const readings = [base, ...readScenarios(tables, overrides)];
  const account = { ...base, problems: distinct(readings.flatMap(({ problems }) => problems)) };
  if (options.json) printJson(host.stdout, accountJson(account));
  else printAccount(host.stdout, account);
  return readings.every((reading) => reading.case) ? EXIT.done : EXIT.badInput;
}

/** Each scenario repeats what is said of the tables that it shares with the base case. */
function distinct(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [problemText(problem), problem])).values()];
}
