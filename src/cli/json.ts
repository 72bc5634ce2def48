// Scripts depend on these fields: add to them, and never rename or remove one.
import { legEnds } from "../contract/labels";
import { at } from "../common/lists";
import { plannedMarkets } from "../contract/terms";
import type { Problem } from "../input/reading";
import type { Explanation } from "../planning/explanation";
import type { Case } from "../contract/contract";
import { exchangeJson, marketJson, pointJson } from "../report/comparison/point-json";
import { scenarioRow } from "../report/comparison/scenarios";
import {
  gainOverCurrent,
  gainRange,
  movedFromToday,
  proposalBreaches,
  warningTexts,
} from "../report/plan/summary";
import { lineReasons } from "../report/gain/reasons";
import { busyHubs } from "../report/plan/routes";
import type { GainAccount } from "../answers/gain-account";
import type { Answer } from "../answers/answer";
import type { ScenarioResult } from "../answers/scenarios";
import type { Output } from "./host";

/** A figure that is absent is printed as null, so that every field is always there. */
export function printJson(output: Output, json: object): void {
  output.write(`${JSON.stringify(json, (_, value: unknown) => value ?? null, 2)}\n`);
}

export function answerJson(answer: Answer, problems: readonly Problem[]): object {
  const { outcome, explanation, account } = answer;
  const { contract } = answer.case;
  const { plan } = outcome;
  const solved = outcome.plan && outcome;
  return {
    status: outcome.status,
    profit: plan?.profit,
    bound: solved?.bound,
    gap: solved?.gap,
    teuDays: plan?.teuDays,
    purchasedTeu: plan?.purchasedTeu,
    soldTeu: plan?.soldTeu,
    currentProfit: answer.current?.plan?.profit,
    gain: gainOverCurrent(answer),
    gainRange: gainRange(answer),
    moved: movedFromToday(answer),
    engine: outcome.engine,
    seconds: outcome.seconds,
    proofSeconds: solved?.proofSeconds,
    warnings: warningTexts(answer, problems),
    breaks: proposalBreaches(answer),
    explanation: explanation && explanationJson(answer.case, explanation),
    exchange: exchangeJson(contract, plan?.trades),
    allocation: (plan?.allocation ?? []).map(({ line, market, boxes }) => ({
      line: at(contract.lines, line).name,
      ...marketJson(at(contract.markets, market)),
      boxes,
    })),
    transhipped: (plan?.transhipped ?? []).map(({ market, boxes, rides }) => ({
      ...marketJson(at(contract.markets, market)),
      boxes,
      rides: rides.map(({ line, from, to }) => ({ line: at(contract.lines, line).name, from, to })),
    })),
    hubs: busyHubs(contract, plan).map(({ port, boxes, teu, cost }) => ({
      port,
      boxes,
      teu,
      cost,
    })),
    gainAccount: account && accountJson(answer, account),
  };
}

export function scenariosJson(scenarios: readonly ScenarioResult[], base: ScenarioResult): object {
  return { scenarios: scenarios.map(scenarioJson), base: scenarioJson(base) };
}

function scenarioJson(result: ScenarioResult): object {
  const row = scenarioRow(result);
  const warnings = warningTexts(result.answer, result.problems);
  return { name: row.name, ...pointJson(row), message: row.note || undefined, warnings };
}

function accountJson(answer: Answer, account: GainAccount): object {
  const { lines, markets } = answer.case.contract;
  const { cargoGained, cargoGivenUp, slotsBought, slotsSold, transhipment } = account;
  return {
    cargoGained,
    cargoGivenUp,
    slotsBought,
    slotsSold,
    transhipment,
    changes: account.changes.map(({ market, before, after, margin }) => ({
      ...marketJson(at(markets, market)),
      before,
      after,
      margin,
    })),
    reasons: lineReasons(answer).map(({ line, sentence }) => ({
      line: at(lines, line).name,
      reason: sentence,
    })),
  };
}

function explanationJson(c: Case, explanation: Explanation): object {
  const markets = plannedMarkets(c);
  return {
    summary: explanation.summary,
    shortfalls: explanation.shortfalls.map(({ market: index, boxes }) => {
      const market = at(markets, index);
      return { ...marketJson(market), min: market.min, boxes };
    }),
    fullLegs: explanation.fullLegs.map(({ line: index, leg, resources }) => {
      const line = at(c.contract.lines, index);
      const [from, to] = legEnds(line, leg);
      return { line: line.name, leg: leg + 1, from, to, resources };
    }),
    reachableTeuDays: explanation.reachableTeuDays,
  };
}
