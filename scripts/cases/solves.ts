import { type Check, equal, exactly, jsonCheck, type Rule, same, type Settings } from "./check";

export interface Run {
  readonly settings: Settings;
  readonly status: "optimal" | "feasible" | "infeasible";
  readonly profit?: number;
  /** Where the status is `feasible`, the optimum lies between the profit and this. */
  readonly bound?: number;
}

export interface SolveJson {
  readonly status: string;
  readonly profit: number;
  readonly bound: number;
  readonly currentProfit: number;
  readonly moved: number;
  readonly warnings: readonly string[];
}

/** Profits with average boxes are the optima of linear programs, and known less finely. */
export const AVERAGE_TOLERANCE = 0.5;

/** How far short a plan may fall where no proof is asked for. The first match counts. */
const SHORTFALLS: readonly (readonly [path: RegExp, share: number])[] = [
  [/^linerlib-hubs\/europe-asia/, 1e-3],
  [/^(linerlib-hubs|transhipment)\//, 1e-4],
];
const UNPROVEN_SHORTFALL = 1e-3;

/** The search stops at the gap that will do. This limit is for when its bound lags behind. */
const TIME_TO_COME_NEAR = 120;

export function solveCheck(path: string, run: Run): Check {
  const { settings, status, profit } = run;
  if (profit === undefined) {
    const rules = (json: SolveJson) => [same("status", json.status, status)];
    return jsonCheck(["solve"], settings, rules, status === "infeasible" ? 3 : 0);
  }
  const tolerance = settings.Boxes === "average" ? AVERAGE_TOLERANCE : exactly(profit);
  const shortfall =
    SHORTFALLS.find(([pattern]) => pattern.test(path))?.[1] ??
    (status === "feasible" ? UNPROVEN_SHORTFALL : 0);
  if (shortfall === 0) {
    return jsonCheck<SolveJson>(["solve"], settings, (json) => [
      same("status", json.status, status),
      equal("profit", json.profit, profit, tolerance),
    ]);
  }
  const near = { Gap: `${shortfall * 100}%`, "Time limit": TIME_TO_COME_NEAR, ...settings };
  const most = run.bound ?? profit;
  return jsonCheck<SolveJson>(["solve"], near, (json): Rule[] => [
    [
      json.profit >= profit * (1 - shortfall),
      `profit ${json.profit} is more than ${near.Gap} short of ${profit}`,
    ],
    [json.profit <= most + tolerance, `profit ${json.profit} is above the known bound ${most}`],
    [json.bound >= profit - tolerance, `bound ${json.bound} is below the known profit ${profit}`],
    [
      json.status !== "optimal" || json.profit >= profit - tolerance,
      `profit ${json.profit} is called optimal, where ${profit} exists`,
    ],
  ]);
}
