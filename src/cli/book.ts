import type { Case } from "../contract/contract";
import { type Problem, problemText, type Reading } from "../input/reading";
import { parseSettingsText, type SettingEntry } from "../input/vocabulary/settings";
import { readTables } from "../input/find/read-tables";
import { type Tables } from "../input/find/tables";
import { BadInput } from "./exit";
import { readBytes } from "./files";
import { openWorkbook, UnreadableFile } from "../xlsx/read";

/** A workbook's tables, and what `--set` lays over its Settings. */
export interface Book {
  readonly tables: Tables;
  readonly overrides: readonly SettingEntry[];
}

export async function readBook(path: string, set: readonly string[] = []): Promise<Book> {
  const overrides = set.flatMap((text) => parseSettingsText(text, "--set"));
  const bytes = await readBytes(path);
  try {
    return { tables: await readTables(openWorkbook(bytes), overrides), overrides };
  } catch (error) {
    throw error instanceof UnreadableFile ? new BadInput(`${path}: ${error.message}`) : error;
  }
}

/** Throws every problem at once where one of them is an error. */
export function caseOf(reading: Reading): Case {
  if (!reading.case) throw new BadInput(problemLines(reading.problems).join("\n"));
  return reading.case;
}

/** Errors come first, and start with their place. */
export function problemLines(problems: readonly Problem[]): string[] {
  const prefixes = { error: "", warning: "Warning: ", note: "Note: " };
  return Object.entries(prefixes).flatMap(([severity, prefix]) =>
    problems
      .filter((problem) => problem.severity === severity)
      .map((problem) => prefix + problemText(problem)),
  );
}
