import { listed } from "../../common/phrases";
import type { AllowanceStudy } from "./result";
import { COLOURS } from "../../report/colours";
import { display } from "../../report/formats";
import { tableOf } from "../../report/table";
import { caveat, money, sentences } from "../../report/words";
import { CRITICAL_PRICE_NOTE, criticalPriceCaveat } from "../critical-price/findings";
import { currentLevel, figureOf, profitAxis } from "../shared/figures";
import { currentNotes, noPlan, PROFIT, STATUS, TEU_DAYS } from "../shared/points";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

type AllowancePoint = AllowanceStudy["points"][number];

export function allowanceFindings({ points, current }: AllowanceStudy): Findings {
  const curve = points.map(({ allowanceChange, profit }) => ({ x: allowanceChange, y: profit }));
  const changes = curve.map(({ x }) => x);
  return {
    finding: sentences(finding(points), reliability(points)),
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
      [
        { name: "Best exchange", look: "curve", colour: COLOURS.curve, points: curve, firstRow: 0 },
        ...currentLevel(current, changes),
      ],
    ),
    notes: [...currentNotes(current), CRITICAL_PRICE_NOTE, MONEY_NOTE],
  };
}

function note(point: AllowancePoint): string {
  const price = point.profit === undefined ? "" : criticalPriceCaveat(point.criticalPrice);
  return [caveat(point), price && `Critical price: ${price.toLowerCase()}`]
    .filter(Boolean)
    .join(". ");
}

function finding(points: readonly AllowancePoint[]): string {
  const solved = points.flatMap(({ allowanceChange, profit }) =>
    profit === undefined ? [] : [{ change: display(allowanceChange, "change"), profit }],
  );
  const [tightest, widest] = [solved[0], solved.at(-1)];
  if (!tightest || !widest) return noPlan(points, "at any of these allowances");
  const holes = points
    .filter(({ status }) => status === "infeasible")
    .map(({ allowanceChange }) => display(allowanceChange, "change"));
  const unchanged = points.find(({ allowanceChange }) => allowanceChange === 0)?.profit;
  const start = unchanged === undefined ? tightest : { change: "0%", profit: unchanged };
  const effects = [...new Set([tightest, widest])]
    .filter(({ change }) => change !== start.change)
    .map(({ change, profit }) => `${change} ${effect(profit - start.profit)}`);
  return sentences(
    `At an allowance change of ${start.change}, the best exchange earns ${money(start.profit)} a week.`,
    effects.length > 0 && `A change of ${listed(effects)}.`,
    holes.length > 0 && `At ${listed(holes)} the minimums cannot be carried.`,
  );
}

function effect(difference: number): string {
  if (difference === 0) return "makes no difference";
  return `${difference > 0 ? "gains" : "costs"} ${money(Math.abs(difference))}`;
}
