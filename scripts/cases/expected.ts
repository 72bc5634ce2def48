import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Check } from "./check";
import { CLAIMS } from "./claims";
import { type Layout, layoutCheck, refusalCheck } from "./readings";
import { type Run, solveCheck } from "./solves";
import {
  averagePriceChecks,
  backtestCheck,
  changesCheck,
  criticalPriceCheck,
  proposalCheck,
  type Reply,
  replyChecks,
  type WinWin,
  winWinCheck,
} from "./studies";

/** One workbook's entry in expected.json: a layout, or the answers that are known. */
type Entry = { readonly file: string } & (Layout | Answers);

interface Answers {
  readonly runs?: readonly Run[];
  readonly criticalPrice?: number;
  readonly averageCriticalPrice?: number;
  readonly winWin?: WinWin;
  readonly currentProfit?: number;
  readonly changes?: readonly number[];
  readonly reply?: Readonly<Record<string, readonly Reply[]>>;
  readonly averageMeanProfit?: Readonly<Record<string, number>>;
  readonly mentions?: readonly string[];
}

export interface WorkbookCheck extends Check {
  readonly workbook: string;
  readonly label: string;
}

export function checksIn(folder: string): WorkbookCheck[] {
  const entries = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8")) as Entry[];
  return entries.flatMap(({ file, ...entry }) => {
    const path = `${basename(resolve(folder))}/${file}`;
    const checks = "must" in entry ? [layoutCheck(entry)] : answerChecks(path, entry);
    return checks.concat(CLAIMS[path] ?? []).map((check) => ({
      ...check,
      workbook: join(folder, file),
      label: [...check.command, path, assignments(check).join("; ")].join(" ").trim(),
    }));
  });
}

export function assignments({ settings }: Check): string[] {
  return Object.entries(settings).map(([name, value]) => `${name}=${value}`);
}

function answerChecks(path: string, answers: Answers): Check[] {
  const {
    runs = [],
    criticalPrice,
    averageCriticalPrice,
    winWin,
    currentProfit,
    ...more
  } = answers;
  const { changes, reply, averageMeanProfit, mentions, ...unknown } = more;
  for (const key of Object.keys(unknown)) throw new Error(`${path}: nothing checks "${key}".`);
  return [
    ...runs.map((run) => solveCheck(path, run)),
    ...optional(criticalPrice, criticalPriceCheck),
    ...optional(averageCriticalPrice, averagePriceChecks),
    ...optional(winWin, winWinCheck),
    ...optional(currentProfit, (profit) => proposalCheck(profit, reply?.today)),
    ...optional(changes, changesCheck),
    ...optional(reply, replyChecks),
    ...optional(averageMeanProfit, backtestCheck),
    ...optional(mentions, refusalCheck),
  ];
}

function optional<T>(value: T | undefined, checks: (value: T) => Check | Check[]): Check[] {
  return value === undefined ? [] : [checks(value)].flat();
}
