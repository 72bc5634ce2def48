// What must be said of the workbooks in proofs/, beyond the profits that expected.json has.
import { CENT, type Check, equal, jsonCheck, type Rule } from "./check";
import type { SolveJson } from "./solves";

interface Finding {
  readonly finding: string;
}

interface Volumes extends Finding {
  readonly points: readonly { allowanceChange: number; teuDays: number; profit: number | null }[];
  readonly curves: readonly {
    allowanceChange: number;
    largest: { teuDays: number };
    nearBest: { from: number; to: number } | null;
  }[];
}

interface Prices extends Finding {
  readonly criticalPrice: number;
  readonly points: readonly { price: number; profit: number }[];
}

const TODAY = 553_503;

export const CLAIMS: Readonly<Record<string, Check>> = {
  "proofs/gap-below-today.xlsx": jsonCheck<SolveJson>(["solve"], { Gap: "1%" }, (json) => [
    equal("currentProfit", json.currentProfit, TODAY),
    [json.profit >= TODAY - CENT, `profit ${json.profit} is below today's ${TODAY}`],
  ]),

  "proofs/study-wrong-curve.xlsx": jsonCheck<Finding>(
    ["study", "teu-days"],
    { "Allowance change": "20%" },
    (json) => [says(json, /660,000/)],
  ),

  "proofs/study-holes.xlsx": jsonCheck<Volumes>(["study", "teu-days"], {}, (json) => [
    [
      json.curves.some(
        ({ nearBest }) => nearBest && nearBest.from <= 6300 && nearBest.to >= 10_500,
      ),
      "no curve is found to be flat from 6,300 to 10,500",
    ],
    ...json.curves.map(({ allowanceChange, largest }): Rule => {
      const holes = json.points
        .filter((point) => point.allowanceChange === allowanceChange)
        .filter(({ teuDays, profit }) => profit === null && teuDays <= largest.teuDays);
      return [holes.length === 0, `${holes.length} points at ${allowanceChange} have no plan`];
    }),
  ]),

  "proofs/study-blames-minimums.xlsx": jsonCheck<Finding>(
    ["study", "allowance"],
    { "TEU-days": 3500 },
    (json) => [neverSays(json, /minimum/i)],
  ),

  "proofs/study-price-sales.xlsx": jsonCheck<Prices>(["study", "price"], {}, (json) => {
    const dear = json.points.filter(({ price }) => price > json.criticalPrice);
    const profits = new Set(dear.map(({ profit }) => Math.round(profit)));
    return [
      neverSays(json, /nothing at any price.*135,000/),
      [profits.size <= 1, `buying still pays above the critical price of ${json.criticalPrice}`],
    ];
  }),
};

function says({ finding }: Finding, words: RegExp): Rule {
  return [words.test(finding), `the finding lacks ${words}: ${finding}`];
}

function neverSays({ finding }: Finding, words: RegExp): Rule {
  return [!words.test(finding), `the finding has ${words}: ${finding}`];
}
