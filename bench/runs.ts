import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { caseOf, readBook } from "../src/cli/book";
import type { Case, Contract } from "../src/contract/contract";
import { DEFAULT_SETTINGS } from "../src/contract/settings";
import { currentTeuDays } from "../src/contract/terms";
import { readCase } from "../src/input/read-case";

export interface Run {
  readonly name: string;
  readonly case: Case;
}

/** The best exchange, the best at today's volume where there is one, and the best with buying. */
export function runsOf(name: string, contract: Contract): Run[] {
  const today = currentTeuDays(contract);
  const variants = [
    { label: "exchange", changes: {} },
    ...(today > 0 ? [{ label: "fixed", changes: { teuDays: today } }] : []),
    { label: "purchase", changes: { model: "purchase" as const } },
  ];
  return variants.map(({ label, changes }) => ({
    name: `${name} ${label}`,
    case: { contract, settings: { ...DEFAULT_SETTINGS, ...changes } },
  }));
}

/** The runs of a workbook, or of every workbook in a folder. */
export async function runsAt(path: string): Promise<Run[]> {
  const runs: Run[] = [];
  for (const file of workbooksAt(path)) {
    runs.push(...runsOf(basename(file, ".xlsx"), (await caseIn(file)).contract));
  }
  return runs;
}

export function workbooksAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((file) => file.endsWith(".xlsx"))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((file) => join(path, file));
}

export function fixture(name: string): string {
  return join(__dirname, "../test/fixtures", `${name}.xlsx`);
}

export async function caseIn(file: string): Promise<Case> {
  return caseOf(readCase((await readBook(file)).tables));
}
