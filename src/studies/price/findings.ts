import { figure } from "../../common/numbers";
import type { Point } from "../../answers/point";
import type { PriceStudy } from "./result";
import { COLOURS } from "../../report/colours";
import { display } from "../../report/formats";
import { tableOf } from "../../report/table";
import { difference, money, sentences } from "../../report/words";
import { CRITICAL_PRICE_NOTE, criticalPriceFinding } from "../critical-price/findings";
import { currentLevel, figureOf, mark, profitAxis } from "../shared/figures";
import { currentNotes, NOTE, PROFIT, PURCHASED, STATUS, TEU_DAYS } from "../shared/points";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

export function priceFindings({ points, criticalPrice, exchange, current }: PriceStudy): Findings {
  const gain = ({ profit }: Point): number | undefined => difference(profit, exchange.profit);
  const buying = points.filter((point) => point.purchasedTeu && point.price > 0 && gain(point));
  const example = buying[Math.floor(buying.length / 2)];
  const curve = points.map(({ price, profit }) => ({ x: price, y: profit }));
  const prices = curve.map(({ x }) => x);
  return {
    finding: sentences(
      criticalPriceFinding(criticalPrice),
      example &&
        `At ${display(example.price, "price")}, the best plan buys ${figure(example.purchasedTeu ?? 0)} TEU and earns ${money(gain(example) ?? 0)} a week more than the best exchange.`,
      reliability([...points, exchange]),
    ),
    table: tableOf(points, [
      ["Price (per TEU)", "price", ({ price }) => price],
      STATUS,
      PROFIT,
      PURCHASED,
      TEU_DAYS,
      ["Gain over exchange", "difference", gain],
      NOTE,
    ]),
    figure: figureOf(
      "Profit at each slot price",
      { title: "Purchase price (per TEU)", format: "number", column: 0 },
      profitAxis(2),
      [
        { name: "With purchase", look: "curve", colour: COLOURS.curve, points: curve, firstRow: 0 },
        ...currentLevel(current, prices),
        ...mark("Critical price", COLOURS.chosen, criticalPrice.price, exchange.profit),
      ],
    ),
    notes: [...currentNotes(current), CRITICAL_PRICE_NOTE, MONEY_NOTE],
  };
}
