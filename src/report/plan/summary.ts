import type { Contract } from "../../contract/contract";
import { at, sum } from "../../common/lists";
import { tidy } from "../../common/numbers";
import type { Settings } from "../../contract/settings";
import { currentTeuDays } from "../../contract/terms";
import { type Problem, problemText } from "../../input/reading";
import { SETTINGS } from "../../input/vocabulary/settings";
import type { Answer } from "../../answers/answer";
import { clockTime, type Format } from "../formats";
import type { Value } from "../sheet";
import type { Table } from "../table";
import { comparison, difference, gapText, money, sentences } from "../words";

/** Text rather than a blank, which a user's formula would take for 0. */
const ABSENT = "n/a";

type Figure = readonly [label: string, value: Value | undefined, format: Format, unit: string];

export function sellsSlots({ offers }: Contract): boolean {
  return offers.some((offer) => offer.salePrice !== undefined);
}

/** Absent unless both this case and the current contract have a plan. */
export function gainOverCurrent({ outcome, current }: Answer): number | undefined {
  return difference(outcome.plan?.profit, current?.plan?.profit);
}

/** The reader's warnings and notes, then the solve's. */
export function warningTexts(answer: Answer | undefined, problems: readonly Problem[]): string[] {
  const remarks = problems.filter(({ severity }) => severity !== "error");
  return [...remarks.map(problemText), ...(answer?.outcome.warnings ?? [])];
}

/** The answer in two or three sentences: the profit, the gain and the proof, or why there is none. */
export function verdict(answer: Answer): string {
  const { outcome, explanation } = answer;
  if (!outcome.plan) {
    return outcome.status === "infeasible"
      ? (explanation?.summary ?? "No plan meets all the minimums and limits.")
      : "The search stopped before it found a plan. Raise Time limit, or let it run to the end.";
  }
  return sentences(
    `The profit is ${money(outcome.plan.profit)} a week${againstCurrent(answer)}.`,
    outcome.status === "optimal"
      ? "This plan is proven best."
      : `This plan is not proven best: another may earn up to ${gapText(outcome.gap)} more.`,
    answer.current?.status === "infeasible" && "The current contract cannot carry the minimums.",
  );
}

function againstCurrent(answer: Answer): string {
  const gain = gainOverCurrent(answer);
  if (gain === undefined || answer.case.settings.model === "current") return "";
  const baseline = answer.current?.status === "optimal" ? "" : "the best plan found ";
  return `, ${comparison(gain)} ${baseline}under the current contract`;
}

// Users' formulas point at these rows by position: add at the end, and never reorder.
function planFigures(answer: Answer, problems: readonly Problem[]): Figure[] {
  const { outcome } = answer;
  const { plan } = outcome;
  const solved = outcome.plan && outcome;
  const { markets } = answer.case.contract;
  const carriedTeu =
    plan && sum(plan.allocation, ({ market, boxes }) => boxes * at(markets, market).type.teu);
  return [
    ["Status", outcome.status, "text", STATUS_MEANINGS[outcome.status]],
    ["Profit", plan?.profit, "number", "a week"],
    ["TEU-days", plan?.teuDays, "number", "slots taken in × cycle days"],
    ["Purchased TEU", plan?.purchasedTeu, "number", "a week"],
    ["Gap", solved?.gap, "gap", "from the profit to the bound"],
    ["Bound", solved?.bound, "number", "no plan earns more"],
    ["Cargo margin", plan?.cargoMargin, "number", "revenue less cost, a week"],
    ["Purchase cost", plan?.purchaseCost, "number", "a week"],
    ["Carried TEU", carriedTeu && tidy(carriedTeu), "number", "a week"],
    ["Warnings", warningTexts(answer, problems).length, "number", ""],
  ];
}

const STATUS_MEANINGS = {
  optimal: "proven best",
  feasible: "not proven best",
  infeasible: "no plan exists",
  stopped: "no plan was found in time",
} as const;

function saleFigures({ case: { contract }, outcome: { plan } }: Answer): Figure[] {
  if (!sellsSlots(contract)) return [];
  return [
    ["Sold TEU", plan?.soldTeu, "number", "a week"],
    ["Sale income", plan?.saleIncome, "number", "a week"],
  ];
}

/** What =SLOTPLAN.SOLVE spills: labels and values, with no header. */
export function solveRows(answer: Answer, problems: readonly Problem[]): Value[][] {
  return [...planFigures(answer, problems), ...saleFigures(answer)].map(([label, value]) => [
    label,
    value ?? ABSENT,
  ]);
}

/** The figures of the Summary sheet, each in the same row whatever the status. */
export function summaryTable(answer: Answer, problems: readonly Problem[], solvedAt: Date): Table {
  const { outcome, current } = answer;
  const own = planFigures(answer, problems);
  const proven = outcome.status !== "feasible" && current?.status !== "feasible";
  const currentRemark = current && current.status !== "optimal" && STATUS_MEANINGS[current.status];
  const figures: Figure[] = [
    ...own.slice(0, 2),
    [
      "Gain over the current contract",
      gainOverCurrent(answer),
      "difference",
      proven ? "a week" : "a week, not proven",
    ],
    ...own.slice(2),
    ["Current contract's profit", current?.plan?.profit, "number", currentRemark || "a week"],
    ["Current contract's TEU-days", currentTeuDays(answer.case.contract), "number", ""],
    ["Solved at", clockTime(solvedAt), "text", ""],
    ["Solved by", outcome.engine, "text", ""],
    ["Seconds", outcome.seconds, "number", ""],
    ...saleFigures(answer),
  ];
  return {
    columns: [
      { header: "Figure", format: "text" },
      { header: "Value", format: "number" },
      { header: "Unit or meaning", format: "text" },
    ],
    rows: figures.map(([label, value, , unit]) => [label, value ?? ABSENT, unit]),
    rowFormats: figures.map(([, , format]) => format),
  };
}

/** The settings that have a value. */
export function settingsTable(settings: Settings): Table {
  const used = SETTINGS.flatMap(({ name, key, kind }) => {
    const value = settings[key];
    const percent = key === "gap" ? "gap" : "change";
    const format: Format = kind === "percent" ? percent : "number";
    return value === undefined ? [] : { name, value, format };
  });
  return {
    columns: [
      { header: "Setting", format: "text" },
      { header: "Value used", format: "number" },
    ],
    rows: used.map(({ name, value }) => [name, value]),
    rowFormats: used.map(({ format }) => format),
  };
}
