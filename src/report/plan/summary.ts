import { difference } from "../../common/numbers";
import type { Contract } from "../../contract/contract";
import type { Settings } from "../../contract/settings";
import { currentTeuDays } from "../../contract/terms";
import { chosenProposal, exchanges, movedBetween, todaysTrades } from "../../contract/trades";
import { type Problem, problemText } from "../../input/reading";
import { SETTINGS } from "../../input/vocabulary/settings";
import type { Answer } from "../../answers/answer";
import { pointOf } from "../../answers/point";
import { breaches } from "../../planning/breaches";
import { ourCargo } from "../../planning/cargo";
import { boxesFormat, clockTime, type Format } from "../formats";
import {
  differenceRange,
  isExact,
  type Range,
  rangeComparison,
  rangeText,
  withinReason,
} from "../range";
import type { Value } from "../sheet";
import type { Table } from "../table";
import { gapText, money, sentences } from "../words";
import { carriedTeu } from "./cargo";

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

/** All that the gain can be. */
export function gainRange({ outcome, current }: Answer): Range | undefined {
  if (outcome.plan && outcome === current) return { least: 0, most: 0 };
  return differenceRange(pointOf(outcome), current && pointOf(current));
}

/** In TEU, from today's contract. */
export function movedFromToday({
  case: { contract },
  outcome: { plan },
}: Answer): number | undefined {
  return plan && movedBetween(todaysTrades(contract), plan.trades);
}

/** Each limit, term and balance of ours that the chosen proposal breaks. */
export function proposalBreaches({ case: planned }: Answer): string[] {
  const proposal = chosenProposal(planned);
  return proposal ? breaches(planned, proposal.trades) : [];
}

/** Empty where there is no proposal, or it keeps every rule. */
export function proposalFaults(answer: Answer): string {
  const faults = [
    ...(proposalBreaches(answer).length > 0 ? ["breaks your limits, terms or balance"] : []),
    ...(answer.outcome.plan && answer.explanation ? ["leaves a Min uncarried"] : []),
  ];
  return faults.length > 0 ? `It ${faults.join(", and ")}: see the warnings.` : "";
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
  const { proposal } = answer.case.settings;
  const subject = exchanges(answer.case) ? "This plan" : "The cargo for these slots";
  return sentences(
    `The profit${proposal === undefined ? "" : ` under "${proposal}"`} is ${money(outcome.plan.profit)} a week${againstCurrent(answer)}.`,
    proposalFaults(answer),
    outcome.status === "optimal"
      ? `${subject} is proven best.`
      : `${subject} is not proven best: another may earn ${Number.isFinite(outcome.gap) ? `up to ${gapText(outcome.gap)} ` : ""}more.`,
    answer.current?.status === "infeasible" && "The current contract has no plan to compare with.",
  );
}

function againstCurrent(answer: Answer): string {
  const gain = answer.outcome !== answer.current && gainRange(answer);
  return gain ? `, ${rangeComparison(gain)} under the current contract` : "";
}

function gainRow(answer: Answer): Figure {
  const [gain = 0, range] = [gainOverCurrent(answer), gainRange(answer)];
  const unit = range && !isExact(range) ? `a week, not proven: ${rangeText(range)}` : "a week";
  return ["Gain over the current contract", range && withinReason(gain, range), "difference", unit];
}

// Users' formulas point at these rows by position: add at the end, and never reorder.
function planFigures(answer: Answer, problems: readonly Problem[]): Figure[] {
  const { outcome } = answer;
  const { plan } = outcome;
  const solved = outcome.plan && outcome;
  const { contract, settings } = answer.case;
  return [
    ["Status", outcome.status, "text", STATUS_MEANINGS[outcome.status]],
    ["Profit", plan?.profit, "number", "a week"],
    ["TEU-days", plan?.teuDays, "number", "slots taken in × cycle days"],
    ["Purchased TEU", plan?.purchasedTeu, "number", "a week"],
    ["Gap", finite(solved?.gap), "gap", "from the profit to the bound"],
    ["Bound", finite(solved?.bound), "number", "no plan earns more"],
    ["Cargo margin", plan?.cargoMargin, "number", "revenue less cost, a week"],
    ["Purchase cost", plan?.purchaseCost, "number", "a week"],
    ["Carried TEU", plan && carriedTeu(contract, ourCargo(plan)), boxesFormat(settings), "a week"],
    ["Warnings", warningTexts(answer, problems).length, "number", ""],
  ];
}

/** A search that is stopped early may have no bound yet. */
function finite(value?: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

const STATUS_MEANINGS = {
  optimal: "proven best",
  feasible: "not proven best",
  infeasible: "no plan exists",
  stopped: "no plan was found in time",
} as const;

function saleFigures({ outcome: { plan } }: Answer): Figure[] {
  return [
    ["Sold TEU", plan?.soldTeu, "number", "a week"],
    ["Sale income", plan?.saleIncome, "number", "a week"],
  ];
}

/** What =SLOTPLAN.SOLVE spills: labels and values, with no header. */
export function solveRows(answer: Answer, problems: readonly Problem[]): Value[][] {
  const sales = sellsSlots(answer.case.contract) ? saleFigures(answer) : [];
  return [...planFigures(answer, problems), ...sales].map(([label, value]) => [
    label,
    value ?? ABSENT,
  ]);
}

/** The figures of the Summary sheet, each in the same row whatever the status. */
export function summaryTable(answer: Answer, problems: readonly Problem[], solvedAt: Date): Table {
  const { outcome, current } = answer;
  const own = planFigures(answer, problems);
  const currentRemark = current && current.status !== "optimal" && STATUS_MEANINGS[current.status];
  const figures: Figure[] = [
    ...own.slice(0, 2),
    gainRow(answer),
    ...own.slice(2),
    ["Current contract's profit", current?.plan?.profit, "number", currentRemark || "a week"],
    ["Current contract's TEU-days", currentTeuDays(answer.case.contract), "number", ""],
    ["Solved at", clockTime(solvedAt), "text", ""],
    ["Solved by", outcome.engine, "text", ""],
    ["Seconds", Number(outcome.seconds.toFixed(2)), "number", ""],
    ...saleFigures(answer),
    ["Moved", movedFromToday(answer), "number", "TEU by which the slots differ from today"],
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

/** Percentages that are no change of anything, and so take no sign. */
const UNSIGNED: Partial<Record<keyof Settings, Format>> = { gap: "gap", forecastError: "share" };

/** The settings that have a value. */
export function settingsTable(settings: Settings): Table {
  const used = SETTINGS.flatMap(({ name, key, kind }) => {
    const value = settings[key];
    const format = kind === "percent" ? (UNSIGNED[key] ?? "change") : "number";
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
