import type { Case } from "../../contract/contract";
import { at, sum } from "../../common/lists";
import { figure } from "../../common/numbers";
import type { TeuDaysCurve, TeuDaysStudy } from "./result";
import { COLOURS } from "../../report/colours";
import { display } from "../../report/formats";
import type { Series } from "../../report/comparison/report";
import { type Field, tableOf } from "../../report/table";
import { caveat, money, sentences } from "../../report/words";
import { figureOf, mark, profitAxis } from "../shared/figures";
import { currentNotes, noPlan, NOTE, PROFIT, rowPlans, STATUS, TEU_DAYS } from "../shared/points";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

const ALLOWANCE: Field<{ readonly allowanceChange: number }> = [
  "Allowance change",
  "change",
  ({ allowanceChange }) => allowanceChange,
];

const CAUSES = {
  minimums: "the minimums cannot be carried",
  limits: "the limits on slots allow no balanced exchange",
};

export function teuDaysFindings({ curves, current }: TeuDaysStudy, { settings }: Case): Findings {
  const points = curves.flatMap(({ allowanceChange, points }) =>
    points.map((point) => ({ ...point, allowanceChange })),
  );
  const own = at(
    curves,
    curves.findIndex((curve) => curve.allowanceChange === settings.allowanceChange),
  );
  const label = ({ allowanceChange, teuDays }: (typeof points)[number]): string =>
    `${figure(teuDays)} TEU-days${allowanceChange === own.allowanceChange ? "" : ` at ${display(allowanceChange, "change")}`}`;
  return {
    finding: sentences(finding(own), reliability([...points, ...curves.map(({ best }) => best)])),
    table: tableOf(points, [ALLOWANCE, TEU_DAYS, STATUS, PROFIT, NOTE]),
    detail: {
      title: "Each curve",
      table: tableOf(curves, [
        ALLOWANCE,
        ["Best profit", "number", ({ best }) => best.profit],
        ["Best TEU-days", "number", ({ best }) => best.teuDays],
        ["Near best from", "number", ({ nearBest }) => nearBest?.from],
        ["Near best to", "number", ({ nearBest }) => nearBest?.to],
        ["Largest TEU-days", "number", ({ largest }) => largest?.teuDays],
        ["Note", "text", curveNote],
      ]),
    },
    figure: figureOf(
      "Profit at each exchanged volume",
      { title: "Exchanged volume (TEU-days)", format: "number", column: 1 },
      profitAxis(3),
      [
        ...curveSeries(curves, own),
        ...mark("Current contract", COLOURS.current, current?.teuDays, current?.profit),
      ],
    ),
    notes: [
      ...currentNotes(current),
      "Near best is the unbroken run of volumes tried that come within 0.1% of the curve's best profit.",
      "Whole slots balance only at certain volumes, so the steps keep to those.",
      MONEY_NOTE,
    ],
    plans: rowPlans(points, label, current),
    concede: flatStretch(own) ? [`${flatStretch(own)} profit.`] : [],
  };
}

function curveSeries(curves: readonly TeuDaysCurve[], own: TeuDaysCurve): Series[] {
  const colour = (change: number): string => {
    if (change === own.allowanceChange) return COLOURS.curve;
    return change < own.allowanceChange ? COLOURS.tighterCurve : COLOURS.widerCurve;
  };
  return curves.map(({ allowanceChange, points }, index) => ({
    name: `Allowance ${display(allowanceChange, "change")}`,
    look: "curve",
    colour: colour(allowanceChange),
    points: points.map(({ teuDays, profit }) => ({ x: teuDays, y: profit })),
    firstRow: sum(curves.slice(0, index), (earlier) => earlier.points.length),
  }));
}

function curveNote({ best, largest }: TeuDaysCurve): string {
  const unproven = largest && largest.status !== "optimal";
  return [caveat(best), unproven && "Largest not proven"].filter(Boolean).join(". ");
}

/** Empty where the best volume stands alone. */
function flatStretch({ nearBest }: TeuDaysCurve): string {
  if (!nearBest || nearBest.from === nearBest.to) return "";
  return `Every volume tried from ${figure(nearBest.from)} to ${figure(nearBest.to)} TEU-days is within 0.1% of the best`;
}

function finding(curve: TeuDaysCurve): string {
  const { best, largest } = curve;
  if (best.profit === undefined) return noPlan([best], "at any volume");
  const top = `${money(best.profit)} a week at ${figure(best.teuDays ?? 0)} TEU-days`;
  const range = flatStretch(curve)
    ? `${flatStretch(curve)} (${top})`
    : `The best exchange earns ${top}`;
  if (!largest) return `${range}.`;
  const above = `above ${figure(largest.teuDays)}`;
  if (largest.status !== "optimal")
    return `${range}; no plan was found ${above}, but one may exist.`;
  return `${range}; ${above} ${largest.limitedBy ? CAUSES[largest.limitedBy] : "there is no plan"}.`;
}
