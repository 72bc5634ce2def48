import { figure } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { COLOURS } from "../../report/colours";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import { display } from "../../report/formats";
import { differenceRange, gainCaveat, gainFigure, weeklyComparison } from "../../report/range";
import { tableOf } from "../../report/table";
import { remarks, sentences } from "../../report/words";
import { criticalPriceFinding, criticalPriceNotes } from "../critical-price/findings";
import { currentLevel, curve, figureOf, mark, profitAxis } from "../shared/figures";
import {
  ANY_BEST_PLAN_NOTE,
  currentNotes,
  pointNote,
  PROFIT,
  PURCHASED,
  rowPlans,
  STATUS,
  TEU_DAYS,
} from "../shared/points";
import type { Findings } from "../study";
import type { PriceStudy } from "./result";

export function priceFindings(study: PriceStudy, planned: Case): Findings {
  const { points, criticalPrice, exchange, current } = study;
  const profits = points.map(({ price, profit }) => ({ x: price, y: profit }));
  return {
    finding: sentences(
      criticalPriceFinding(criticalPrice),
      example(study),
      reliability([...points, exchange]),
    ),
    table: tableOf(points, [
      ["Price (per TEU)", "price", ({ price }) => price],
      STATUS,
      PROFIT,
      PURCHASED,
      TEU_DAYS,
      ["Gain over exchange", "difference", (point) => gainFigure(point, exchange)],
      ["Note", "text", (point) => remarks(pointNote(point), gainCaveat(point, exchange))],
    ]),
    figure: figureOf(
      "Profit at each slot price",
      { title: "Purchase price (per TEU)", format: "number", column: 0 },
      profitAxis(2),
      [
        curve("With purchase", profits),
        ...currentLevel(current, profits),
        ...mark("Critical price", COLOURS.chosen, criticalPrice.price, exchange.profit),
      ],
    ),
    notes: [
      ...currentNotes(current),
      ...criticalPriceNotes(planned),
      ANY_BEST_PLAN_NOTE,
      MONEY_NOTE,
    ],
    plans: rowPlans(points, ({ price }) => `Buying at ${display(price, "number")}`, current),
  };
}

/** The middle one of the prices at which buying is sure to gain. */
function example({ points, exchange }: PriceStudy): string {
  const gaining = points.flatMap((point) => {
    const gain = differenceRange(point, exchange);
    return gain && gain.least > 0 && point.price > 0 ? { ...point, gain } : [];
  });
  const middle = gaining[Math.floor(gaining.length / 2)];
  if (!middle) return "";
  const { price, purchasedTeu = 0, gain } = middle;
  return `At ${display(price, "price")}, buying ${figure(purchasedTeu)} TEU earns ${weeklyComparison(gain)} the best exchange.`;
}
