import type { Case } from "../../contract/contract";
import { at, sum } from "../../common/lists";
import { figure, TOLERANCE } from "../../common/numbers";
import type { TeuDaysCurve, TeuDaysStudy } from "./result";
import { COLOURS } from "../../report/colours";
import { display } from "../../report/formats";
import type { Series } from "../../report/comparison/report";
import { type Field, tableOf } from "../../report/table";
import { caveat, money, sentences } from "../../report/words";
import { figureOf, mark, profitAxis } from "../shared/figures";
import { currentNotes, noPlan, NOTE, PROFIT, STATUS, TEU_DAYS } from "../shared/points";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

const ALLOWANCE: Field<{ readonly allowanceChange: number }> = [
  "Allowance change",
  "change",
  ({ allowanceChange }) => allowanceChange,
];

export function teuDaysFindings({ curves, current }: TeuDaysStudy, { settings }: Case): Findings {
  const points = curves.flatMap(({ allowanceChange, points }) =>
    points.map((point) => ({ ...point, allowanceChange })),
  );
  const own =
    curves.find(
      (curve) => Math.abs(curve.allowanceChange - settings.allowanceChange) < TOLERANCE,
    ) ?? at(curves, 0);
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
      "Near best is the unbroken run of volumes within 0.1% of the curve's best profit.",
      MONEY_NOTE,
    ],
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

function finding({ best, nearBest, largest }: TeuDaysCurve): string {
  if (best.profit === undefined) return noPlan([best], "at any volume");
  const top = `${money(best.profit)} a week at ${figure(best.teuDays ?? 0)} TEU-days`;
  const range =
    nearBest && nearBest.from < nearBest.to
      ? `Any volume from ${figure(nearBest.from)} to ${figure(nearBest.to)} TEU-days is within 0.1% of the best (${top})`
      : `The best exchange earns ${top}`;
  if (!largest) return `${range}.`;
  const above = `above ${figure(largest.teuDays)}`;
  if (largest.status !== "optimal")
    return `${range}; no plan was found ${above}, but one may exist.`;
  return largest.limitedBy === "minimums"
    ? `${range}; ${above} the minimums cannot be carried.`
    : `${range}; ${above} the slot limits allow no balanced exchange.`;
}
