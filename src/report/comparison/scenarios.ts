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
import { proposalFaults, verdict, warningTexts } from "../plan/summary";
import { against, gainCaveat, gainFigure } from "../range";
import { tableOf } from "../table";
import { caveat, money, remarks, sentences } from "../words";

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
    const note = answer.outcome.plan
      ? remarks(caveat(point), proposalFaults(answer))
      : verdict(answer);
    return { name, ...point, note };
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
  const kinds = groupBy(
    results.filter(({ answer }) => answer),
    ({ answer }) => answer?.case.settings.boxes,
  );
  const averaged = listed((kinds.get("average") ?? []).map(({ name }) => `"${name}"`));
  return {
    title: "Scenarios",
    boxes: kinds.size === 1 ? [...kinds.keys()][0] : undefined,
    finding: sentences(finding(rows), reliability(points)),
    table: tableOf(rows, [
      ["Scenario", "text", ({ name }) => name],
      ["Status", "text", ({ status }) => status],
      ["Profit", "number", ({ profit }) => profit],
      [
        "Difference from first",
        "difference",
        (row) => gainFigure(row, row === first ? { profit: row.profit } : first),
      ],
      ["TEU-days", "number", ({ teuDays }) => teuDays],
      ["Purchased TEU", "number", ({ purchasedTeu }) => purchasedTeu],
      [
        "Note",
        "text",
        (row) => remarks(row.note, row !== first && gainCaveat(row, first, "The difference")),
      ],
    ]),
    notes: [
      `"${BASE_CASE}" is the workbook as Settings has it, with no scenario applied.`,
      ...(kinds.size > 1 ? [`Boxes are average in ${averaged}, and whole in the others.`] : []),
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
  const solved = rows.filter(({ profit }) => profit !== undefined);
  const [best] = [...solved].sort((a, b) => (b.profit ?? 0) - (a.profit ?? 0));
  if (!first || best?.profit === undefined) return "No scenario has a plan.";
  const failed = rows.length - solved.length;
  const lead = best === first ? "" : against(best, first, `"${first.name}"`);
  return sentences(
    rows.length === 1
      ? `The base case earns ${money(best.profit)} a week. Add rows to a Scenarios table to compare others with it.`
      : `"${best.name}" earns most: ${money(best.profit)} a week${lead}.`,
    failed > 0 && `${counted(failed, "scenario has", "scenarios have")} no plan: see the Note.`,
    first.profit === undefined && "The first has none, so no differences are shown.",
  );
}
