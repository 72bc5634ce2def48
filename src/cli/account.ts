// What `check` prints. Scripts depend on the JSON's fields: add to them, and never rename one.
import { counted, figure } from "../common/numbers";
import type { HeaderAccount } from "../input/account";
import type { FoundTable, Problem, Reading } from "../input/reading";
import { tableOf } from "../report/table";
import { problemLines } from "./book";
import type { Output } from "./host";
import { print, prose, tableText } from "./terminal";

const UNREAD = { read: "", unknown: "not understood", ignored: "ignored" } as const;

/** Each table as it was read, then the messages, and last the verdict. */
export function printAccount(output: Output, { found, problems }: Reading): void {
  print(
    output,
    ...found.map((table) => tableAccount(output, table)),
    prose(output, ...problemLines(problems)),
    prose(output, verdict(problems)),
  );
}

function tableAccount(output: Output, table: FoundTable): string {
  const totals = table.totals.map(({ label, value, unit }) =>
    `${label}: ${figure(value)} ${unit}`.trim(),
  );
  const headers = tableOf(table.headers, [
    ["Cell", "text", ({ place }) => place],
    ["Header", "text", ({ text }) => text],
    ["Read as", "text", meaningOf],
    ["Unit", "text", ({ unit }) => unit],
  ]);
  return [
    `${table.table}: ${counted(table.rows, "row")} at ${table.place}`,
    tableText(headers),
    prose(output, ...totals),
  ]
    .filter(Boolean)
    .join("\n")
    .replaceAll("\n", "\n  ");
}

function meaningOf({ status, meaning, isAliased }: HeaderAccount): string {
  return (meaning ?? UNREAD[status]) + (isAliased ? " (from Aliases)" : "");
}

function verdict(problems: readonly Problem[]): string {
  const { errors, warnings } = countsOf(problems);
  if (errors > 0) return `${counted(errors, "error")} to put right.`;
  if (warnings > 0)
    return `It can be solved, but ${counted(warnings, "warning")} could change the answer.`;
  return "It can be solved. Check the totals against your own.";
}

function countsOf(problems: readonly Problem[]): { errors: number; warnings: number } {
  const count = (wanted: Problem["severity"]): number =>
    problems.filter(({ severity }) => severity === wanted).length;
  return { errors: count("error"), warnings: count("warning") };
}

export function accountJson({ found, problems, unknownLabels = [] }: Reading): object {
  return {
    ...countsOf(problems),
    tables: found.map(({ table, place, rows, headers, totals }) => ({
      table,
      place,
      rows,
      headers: headers.map(headerJson),
      totals: totals.map(({ label, value, unit }) => ({ label, value, unit })),
    })),
    labels: unknownLabels.map(({ kind, text, place, meaning, choices }) => ({
      kind,
      text,
      place,
      meaning,
      choices,
    })),
    messages: problems.map(({ severity, place, message }) => ({ severity, place, message })),
  };
}

function headerJson({ place, text, status, meaning, unit, isAliased }: HeaderAccount): object {
  return { place, text, status, meaning, unit, aliased: isAliased };
}
