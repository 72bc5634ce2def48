import { CENT, type Check, equal, jsonCheck, type Rule, same } from "./check";
import { AVERAGE_TOLERANCE, type SolveJson } from "./solves";

export interface WinWin {
  readonly jointProfit: number;
  readonly ourBaseline: number;
  readonly partnerBaseline: number;
}

/** The fewest TEU moved that earn at least `floor`. */
export interface Reply {
  readonly share: number;
  readonly floor: number;
  readonly moved: number;
}

interface Priced {
  readonly criticalPrice: number;
}

const AVERAGE = { Boxes: "average" };
const AVERAGE_PRICE_TOLERANCE = 0.02;
/** The search for the nearest plan may stop this far above the fewest TEU. */
const MOVED_MARGIN = 1.05;

export function criticalPriceCheck(price: number): Check {
  return jsonCheck<Priced>(["study", "critical-price"], {}, (json) => [
    equal("criticalPrice", json.criticalPrice, price),
  ]);
}

/** Three studies state the critical price, and must agree. */
export function averagePriceChecks(price: number): Check[] {
  const rules = (json?: Priced) => [
    equal("criticalPrice", json?.criticalPrice, price, AVERAGE_PRICE_TOLERANCE),
  ];
  return [
    jsonCheck(["study", "critical-price"], AVERAGE, rules),
    jsonCheck(["study", "price"], AVERAGE, rules),
    jsonCheck<{ points: (Priced & { allowanceChange: number })[] }>(
      ["study", "allowance"],
      AVERAGE,
      ({ points }) => rules(points.find(({ allowanceChange }) => allowanceChange === 0)),
    ),
  ];
}

export function winWinCheck({ jointProfit, ourBaseline, partnerBaseline }: WinWin): Check {
  type Json = WinWin & { status: string; ourProfit: number; partnerProfit: number };
  // No proof is asked for, so each of its many solves gets only a little more than the default.
  return jsonCheck<Json>(["study", "win-win"], { "Time limit": 20 }, (json) => {
    const { ourProfit, partnerProfit } = json;
    const short = jointProfit - (ourProfit + partnerProfit);
    const allowed = json.status === "optimal" ? CENT : jointProfit * 1e-4;
    return [
      equal("ourBaseline", json.ourBaseline, ourBaseline),
      equal("partnerBaseline", json.partnerBaseline, partnerBaseline),
      [short >= -CENT && short <= allowed, `joint profit is ${short} short of ${jointProfit}`],
      [
        ourProfit >= ourBaseline && partnerProfit >= partnerBaseline,
        "a side is below its baseline",
      ],
    ];
  });
}

/** The profits at 0, 1, 2… changes. The study may go on further. */
export function changesCheck(profits: readonly number[]): Check {
  type Json = { points: { changes: number; profit: number }[] };
  return jsonCheck<Json>(["study", "changes"], {}, ({ points }) =>
    profits.map((profit, count) => {
      const point = points.find(({ changes }) => changes === count);
      return equal(`profit at ${count} changes`, point?.profit, profit);
    }),
  );
}

/** By the proposal that is replied to, or "today". */
export function replyChecks(replies: Readonly<Record<string, readonly Reply[]>>): Check[] {
  type Json = { points: { share: number; profit: number; moved: number }[] };
  return Object.entries(replies).map(([name, expected]) =>
    jsonCheck<Json>(["study", "reply"], name === "today" ? {} : { Proposal: name }, ({ points }) =>
      expected.flatMap(({ share, floor, moved }): Rule[] => {
        const point = points.find((each) => each.share === share);
        if (!point) return [[false, `no point has the share ${share}`]];
        return [
          [point.profit >= floor - CENT, `share ${share}: profit ${point.profit}, under ${floor}`],
          movedRule(`share ${share}: moved`, point.moved, moved),
        ];
      }),
    ),
  );
}

/** A solve proposes what a reply to today's contract does when it asks for the whole gain. */
export function proposalCheck(currentProfit: number, replies: readonly Reply[] = []): Check {
  return jsonCheck<SolveJson>(["solve"], {}, (json) => [
    same("status", json.status, "optimal"),
    equal("currentProfit", json.currentProfit, currentProfit),
    ...replies
      .filter(({ share }) => share === 1)
      .map(({ moved }) => movedRule("moved", json.moved, moved)),
  ]);
}

function movedRule(what: string, found: number, fewest: number): Rule {
  const holds = found >= fewest && found <= fewest * MOVED_MARGIN;
  return [holds, `${what} ${found}, where the fewest is ${fewest}`];
}

export function backtestCheck(means: Readonly<Record<string, number>>): Check {
  type Json = { contracts: { name: string; meanProfit: number }[] };
  return jsonCheck<Json>(["study", "backtest"], AVERAGE, ({ contracts }) =>
    Object.entries(means).map(([name, mean]) => {
      const found = contracts.find((contract) => contract.name === name)?.meanProfit;
      return equal(`meanProfit of ${name}`, found, mean, AVERAGE_TOLERANCE);
    }),
  );
}
