import { groupBy } from "../../common/lists";
import { counted } from "../../common/numbers";
import { listed } from "../../common/phrases";
import { problemText } from "../../input/reading";
import type { ScenarioResult } from "../../answers/scenarios";
import { type Point, pointOf } from "../../answers/point";
import type { StudyReport } from "./report";
import type { Sheet } from "../sheet";
import { SHEET_NAMES } from "../sheets/names";
import { reportSheet } from "./sheet";
import { MONEY_NOTE, reliability } from "./reliability";
import { verdict, warningTexts } from "../plan/summary";
import { tableOf } from "../table";
import { caveat, comparison, difference, money, sentences } from "../words";

export const BASE_CASE = "Base case";

export interface ScenarioRow extends Omit<Point, "status"> {
  readonly name: string;
  /** `error` where the scenario's input is bad, and nothing was solved. */
  readonly status: Point["status"] | "error";
  /** What is wrong, or in doubt. Empty where the plan is proven. */
  readonly note: string;
}

export function scenarioRow({ name, problems, answer }: ScenarioResult): ScenarioRow {
  if (answer) {
    const point = pointOf(answer.outcome);
    return { name, ...point, note: answer.outcome.plan ? caveat(point) : verdict(answer) };
  }
  const [first, ...others] = problems.filter(({ severity }) => severity === "error");
  const more = others.length > 0 && `And ${counted(others.length, "more error")}.`;
  return { name, status: "error", note: sentences(first && problemText(first), more) };
}

/** The rows of Scenarios in their order, and last the case as Settings has it. */
export function scenariosReport(
  scenarios: readonly ScenarioResult[],
  base: ScenarioResult,
): StudyReport {
  const results = [...scenarios, { ...base, name: BASE_CASE }];
  const rows = results.map(scenarioRow);
  const [first] = rows;
  const points = results.flatMap(({ answer }) => (answer ? [pointOf(answer.outcome)] : []));
  return {
    title: "Scenarios",
    finding: sentences(finding(rows), reliability(points)),
    table: tableOf(rows, [
      ["Scenario", "text", ({ name }) => name],
      ["Status", "text", ({ status }) => status],
      ["Profit", "number", ({ profit }) => profit],
      ["Difference from first", "difference", ({ profit }) => difference(profit, first?.profit)],
      ["TEU-days", "number", ({ teuDays }) => teuDays],
      ["Purchased TEU", "number", ({ purchasedTeu }) => purchasedTeu],
      ["Note", "text", ({ note }) => note],
    ]),
    notes: [
      `"${BASE_CASE}" is the workbook as Settings has it, with no scenario applied.`,
      MONEY_NOTE,
      ...warningNotes(results),
    ],
  };
}

export function scenariosSheet(
  scenarios: readonly ScenarioResult[],
  base: ScenarioResult,
  solvedAt: Date,
): Sheet {
  return reportSheet(SHEET_NAMES.scenarios, scenariosReport(scenarios, base), solvedAt);
}

/** A warning that every scenario shares is given once. */
function warningNotes(results: readonly ScenarioResult[]): string[] {
  const warnings = results.flatMap(({ name, problems, answer }) =>
    warningTexts(answer, problems).map((text) => ({ name, text })),
  );
  return [...groupBy(warnings, ({ text }) => text)].map(([text, found]) =>
    found.length >= results.length ? text : `${listed(found.map(({ name }) => name))}: ${text}`,
  );
}

function finding(rows: readonly ScenarioRow[]): string {
  const [first] = rows;
  const solved = rows.flatMap(({ name, profit }) => (profit === undefined ? [] : { name, profit }));
  const [best] = [...solved].sort((a, b) => b.profit - a.profit);
  if (!first || !best) return "No scenario has a plan.";
  const lead = best.name === first.name ? undefined : difference(best.profit, first.profit);
  const failed = rows.length - solved.length;
  const against = lead === undefined ? "" : `, ${comparison(lead)} "${first.name}"`;
  return sentences(
    rows.length === 1
      ? `The base case earns ${money(best.profit)} a week. Add rows to a Scenarios table to compare others with it.`
      : `"${best.name}" earns most: ${money(best.profit)} a week${against}.`,
    failed > 0 && `${counted(failed, "scenario has", "scenarios have")} no plan: see the Note.`,
    first.profit === undefined && "The first has none, so no differences are shown.",
  );
}
