import { groupBy } from "../../common/lists";
import { figure } from "../../common/numbers";
import { listed, listedBriefly } from "../../common/phrases";
import type { Case } from "../../contract/contract";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import { display } from "../../report/formats";
import {
  differenceRange,
  isExact,
  moreOrLess,
  type Range,
  rangeText,
  reversed,
} from "../../report/range";
import { tableOf } from "../../report/table";
import { money, remarks, sentences } from "../../report/words";
import { criticalPriceCaveat, criticalPriceNotes } from "../critical-price/findings";
import { currentLevel, curve, figureOf, profitAxis } from "../shared/figures";
import {
  ANY_BEST_PLAN_NOTE,
  currentNotes,
  noPlan,
  pointNote,
  PROFIT,
  rowPlans,
  STATUS,
  TEU_DAYS,
} from "../shared/points";
import type { Findings } from "../study";
import type { AllowancePoint, AllowanceStudy } from "./result";

export function allowanceFindings({ points, current }: AllowanceStudy, planned: Case): Findings {
  const profits = points.map(({ allowanceChange, profit }) => ({ x: allowanceChange, y: profit }));
  return {
    finding: sentences(finding(points, planned), reliability(points)),
    table: tableOf(points, [
      ["Allowance change", "change", ({ allowanceChange }) => allowanceChange],
      STATUS,
      PROFIT,
      TEU_DAYS,
      ["Critical price (per TEU)", "price", ({ criticalPrice }) => criticalPrice.price],
      ["Note", "text", note],
    ]),
    figure: figureOf(
      "Profit as the allowance changes",
      { title: "Allowance change (%)", format: "change", column: 0 },
      profitAxis(2),
      [curve("Best exchange", profits), ...currentLevel(current, profits)],
    ),
    notes: [
      ...currentNotes(current),
      ...criticalPriceNotes(planned),
      ANY_BEST_PLAN_NOTE,
      MONEY_NOTE,
    ],
    plans: rowPlans(points, (point) => `Allowance ${changeOf(point)}`, current),
  };
}

function changeOf({ allowanceChange }: AllowancePoint): string {
  return display(allowanceChange, "change");
}

function note(point: AllowancePoint): string {
  const price = point.profit === undefined ? "" : criticalPriceCaveat(point.criticalPrice);
  return remarks(pointNote(point), price && `Critical price: ${price.toLowerCase()}`);
}

function finding(points: readonly AllowancePoint[], { settings }: Case): string {
  const solved = points.filter(({ profit }) => profit !== undefined);
  const [tightest, widest] = [solved[0], solved.at(-1)];
  if (!tightest || !widest) return noPlan(points, "at any of these allowances");
  const start =
    solved.find((point) => point.allowanceChange === settings.allowanceChange) ?? tightest;
  const ends = [...new Set([tightest, widest])].flatMap((point) => {
    const change = point !== start && differenceRange(point, start);
    return change ? { name: changeOf(point), words: effect(change) } : [];
  });
  const effects = [...groupBy(ends, ({ words }) => words)].map(
    ([words, alike]) =>
      `${listed(
        alike.map(({ name }) => name),
        "or",
      )} ${words}`,
  );
  const volume = settings.teuDays === undefined ? "" : ` of ${figure(settings.teuDays)} TEU-days`;
  const holes = groupBy(
    points.filter(({ status }) => status === "infeasible"),
    ({ explanation }) => {
      if (explanation?.reachableTeuDays.length) return `no exchange${volume} has a plan`;
      return explanation?.shortfalls.length ? "the minimums cannot be carried" : "there is no plan";
    },
  );
  return sentences(
    `At an allowance change of ${changeOf(start)}, the best exchange${volume} earns ${money(start.profit ?? 0)} a week.`,
    effects.length > 0 && `A change of ${listed(effects)}.`,
    ...[...holes].map(([cause, found]) => `At ${listedBriefly(found.map(changeOf))} ${cause}.`),
  );
}

function effect(change: Range): string {
  if (isExact(change) && change.least === 0) return "makes no difference";
  if (change.least >= 0) return `gains ${rangeText(change)}`;
  return change.most <= 0 ? `costs ${rangeText(reversed(change))}` : `earns ${moreOrLess(change)}`;
}
