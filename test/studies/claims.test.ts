// Each finding against its own table, and each table against Solve.
import { profitAnswer, quickAnswer } from "../../src/answers/answer";
import { plannedMarkets } from "../../src/contract/terms";
import {
  changedOffers,
  chosenProposal,
  movedBetween,
  todaysTrades,
} from "../../src/contract/trades";
import { asToday, atSlots, withSettings } from "../../src/contract/variants";
import { breaches } from "../../src/planning/breaches";
import { STUDIES } from "../../src/studies/catalogue";
import { runStudy, slotsToPropose, studySheet } from "../../src/studies/run";
import { column, SOLVED_AT, textOf } from "../report/examples";
import { solve } from "../solve";
import { expectSame, expectSays, forContracts } from "./contracts";

const profitOf = async (planned, changes = {}) =>
  (await profitAnswer(withSettings(planned, changes), solve)).outcome.plan?.profit;

const free = { proposal: undefined };
const exchange = { ...free, model: "exchange" };
const unsold = ({ contract, settings }) => ({
  contract: { ...contract, offers: contract.offers.map((o) => ({ ...o, salePrice: undefined })) },
  settings,
});
const hasMinimums = (planned) => planned.contract.markets.some(({ min }) => min > 0);

/** Runs a study, and holds it to what is true of all. */
async function studied(name, planned) {
  const result = await runStudy(name, planned, { solve });
  const { finding, plans = [] } = result.report;
  expect(textOf(studySheet(result, SOLVED_AT))).not.toMatch(/NaN|undefined|Infinity/);
  if (!hasMinimums(planned)) expect(finding).not.toMatch(/minimums/);
  const plan = plans.findLast(({ trades }) => trades);
  if (plan) {
    const trades = await slotsToPropose(plan, solve);
    const basis =
      plan.variant ??
      withSettings(STUDIES[name].basis(planned), name === "compare" ? { model: "purchase" } : {});
    expectSame(await profitOf(atSlots(basis, trades)), plan.point.profit);
  }
  return { ...result.report, ...result.json };
}

const property = (name, runs, check) =>
  test(
    `${name} says only what Solve bears out`,
    () => forContracts(12, runs, async (planned) => check(await studied(name, planned), planned)),
    3_600_000,
  );

property("compare", 12, async ({ finding, points }, planned) => {
  for (const { option, profit } of points.filter(({ option }) => option !== "same-volume")) {
    expectSame(profit, await profitOf(planned, { ...free, model: option }));
  }
  const [best, buying] = ["exchange", "purchase"].map(
    (o) => points.find((p) => p.option === o).profit,
  );
  if (best !== undefined) expectSays(finding, /best exchange earns (\S+)/, best);
  if (buying > best * (1 + 1e-6))
    expectSays(finding, /(\S+) more than the best exchange/, buying - best);
});

property("allowance", 6, async ({ finding, points }, planned) => {
  const own = await profitOf(planned, exchange);
  const [tightest] = points;
  expectSame(
    tightest.profit,
    await profitOf(planned, { ...exchange, allowanceChange: tightest.allowanceChange }),
  );
  if (own === undefined) return;
  expectSays(finding, /allowance change of (\S+)%/, 100 * planned.settings.allowanceChange);
  expectSays(finding, /exchange earns (\S+)/, own);
  if (tightest.profit < own * (1 - 1e-6)) expectSays(finding, /costs (\S+)/, own - tightest.profit);
});

property("teu-days", 6, async ({ finding, points, curves }, planned) => {
  const { allowanceChange } = planned.settings;
  const { plan } = (await quickAnswer(withSettings(planned, exchange), solve)).outcome;
  if (!plan) return expect(finding).toMatch(/^There is no plan/);
  expectSays(finding, /([\d,.]+) a week/, plan.profit);
  expectSays(finding, /a week at (\S+)/, plan.teuDays);
  const { nearBest, largest } = curves.find((curve) => curve.allowanceChange === allowanceChange);
  const own = points.filter((point) => point.allowanceChange === allowanceChange);
  for (const { teuDays, profit } of own) {
    const solved = await profitOf(planned, { ...exchange, teuDays });
    expectSame(profit, solved, 100 * solved);
    if (teuDays > largest.teuDays) expect(solved).toBeUndefined();
    if (teuDays >= nearBest.from && teuDays <= nearBest.to) {
      expect(solved).toBeGreaterThanOrEqual(plan.profit - 0.001001 * Math.abs(plan.profit));
    }
  }
  expect(own.map(({ profit }) => (profit === undefined ? "_" : "o")).join("")).toMatch(/^_*o+_*$/);
  expect(await profitOf(planned, { ...exchange, teuDays: largest.teuDays })).toBeDefined();
});

property("price", 8, async ({ finding, points, criticalPrice, exchangeProfit }, planned) => {
  expectSame(exchangeProfit, await profitOf(planned, exchange));
  if (criticalPrice === undefined) return expect(finding).toMatch(/no critical price/);
  const buyingAt = (purchasePrice) =>
    profitOf(unsold(planned), { ...free, model: "purchase", purchasePrice });
  expectSame(await buyingAt(criticalPrice), exchangeProfit);
  if (criticalPrice === 0) return expect(finding).toBe("Buying slots gains nothing at any price.");
  expectSays(finding, /pays below (\S+)/, criticalPrice);
  expect(await buyingAt(0.99 * criticalPrice)).toBeGreaterThan(exchangeProfit);
  for (const { price, profit } of [points[0], points.at(-1)]) {
    expectSame(profit, await buyingAt(price), 100 * profit);
  }
});

property("slot-values", 8, async ({ finding, base, points }, planned) => {
  expectSame(base.profit, await profitOf(planned));
  if (base.profit === undefined || (await quickAnswer(planned, solve)).explanation) return;
  const more = points.filter(({ slots }) => slots > 0);
  const top = more.reduce((a, b) => (b.value > a.value ? b : a));
  const lines = planned.contract.lines.map((line) =>
    line.name === top.line ? { ...line, controlledSlots: line.controlledSlots + 10 } : line,
  );
  const gain =
    (await profitOf({ ...planned, contract: { ...planned.contract, lines } })) - base.profit;
  expectSame(10 * top.value, gain, base.profit);
  if (top.value === 0) expect(finding).toMatch(/gains nothing on any line/);
  else
    expectSays(finding, new RegExp(`most on [^:]*${top.line}[^:]*: pay up to (\\S+)`), top.value);
});

property("win-win", 6, async ({ finding, plans, tradeOff, ...deal }, planned) => {
  expectSame(deal.ourBaseline, await profitOf(asToday(planned)));
  if (deal.ourProfit === undefined)
    return expect(finding).toMatch(/no baseline|No exchange within/);
  for (const { trades, point } of plans) {
    expect(breaches(planned, trades)).toEqual([]);
    expectSame(point.profit, await profitOf(atSlots(planned, trades)), 100 * point.profit);
  }
  const slack = 1e-6 * (deal.ourProfit + deal.partnerProfit);
  for (const { ourProfit, partnerProfit } of [deal, ...tradeOff]) {
    expect(ourProfit + partnerProfit).toBeLessThanOrEqual(
      deal.ourProfit + deal.partnerProfit + slack,
    );
    expect(partnerProfit).toBeGreaterThanOrEqual(deal.partnerBaseline - slack);
  }
  if (deal.ourProfit > deal.ourBaseline + slack)
    expectSays(finding, /gains us (\S+)/, deal.ourProfit - deal.ourBaseline);
});

property("proposals", 12, async ({ finding, points: [today, theirs, best] }, planned) => {
  expectSame(today.profit, await profitOf(asToday(planned)));
  expectSame(theirs.profit, await profitOf(planned, { proposal: "Theirs" }));
  expectSame(best.profit, await profitOf(planned, free));
  const isFaulty = theirs.breaks.length + theirs.uncarried.length > 0;
  expect(finding.includes('"Theirs" breaks')).toBe(isFaulty);
  if (best.profit !== undefined) expectSays(finding, /within your limits earns (\S+)/, best.profit);
  if (!isFaulty && theirs.profit !== undefined && planned.settings.model === "purchase") {
    expectSame(Math.max(theirs.profit, best.profit), best.profit);
  }
});

property("changes", 12, async ({ finding, points, plans, current }, planned) => {
  const best = await profitOf(planned, free);
  expectSame(points.at(-1)?.profit, best);
  for (const { changes, profit } of points.slice(1)) {
    expectSame(profit, await profitOf(planned, { ...free, mostChanges: changes }));
  }
  for (const { label, trades } of plans) {
    expect(changedOffers(planned.contract, trades)).toHaveLength(Number.parseInt(label));
  }
  const [, count, percent] = /^(\d) changes? brings? (\d+)%/.exec(finding) ?? [];
  if (!count) return;
  const share = (points[count].profit - current.profit) / (best - current.profit);
  expect(Math.abs(100 * share - percent)).toBeLessThan(1);
});

property("reply", 12, async ({ finding, points, plans, current }, planned) => {
  const best = await profitOf(planned, free);
  if (best === undefined) return expect(points).toEqual([]);
  const to = chosenProposal(planned)?.trades ?? todaysTrades(planned.contract);
  const least = Math.min(best, current.profit ?? best);
  for (const { share, profit, moved, exchange: trades } of points) {
    expect(breaches(planned, trades)).toEqual([]);
    expect(moved).toBe(movedBetween(to, trades));
    expectSame(profit, await profitOf(atSlots(planned, trades)));
    expectSame(Math.min(profit, least + share * (best - least)), least + share * (best - least));
  }
  for (const { trades } of plans.filter((plan) => movedBetween(to, plan.trades) > 0)) {
    expect(finding).toContain(`${movedBetween(to, trades)} TEU`);
  }
});

property("floor-rates", 20, async ({ finding, points, table }, planned) => {
  if (points.length === 0) return expect(await profitOf(planned)).toBeUndefined();
  const [markets, mins] = [plannedMarkets(planned), column(table, "Min")];
  points.forEach(({ revenue, floorRate, boxes }, index) => {
    if (floorRate === null) return expect(boxes).toBe(0);
    expect(floorRate).toBeGreaterThanOrEqual(markets[index].cost);
    if (revenue > floorRate) expectSame(boxes, markets[index].max);
    if (revenue < floorRate) expect(boxes).toBeCloseTo(mins[index], 5);
  });
  const above = points.filter(({ revenue, floorRate }) => revenue > (floorRate ?? Infinity));
  expect(finding).toContain(
    above.length > 0 ? `${above.length} of ${points.length}` : "no market pays",
  );
});

property("backtest", 8, async ({ finding, contracts }, planned) => {
  const { markets, weeks } = planned.contract;
  for (const { exchange: trades, meanProfit, worstProfit, uncarriedWeeks } of contracts) {
    const profits = [];
    for (const { boxes } of weeks) {
      const asked = markets.map((m, index) => ({
        ...m,
        max: boxes[index],
        min: Math.min(m.min, boxes[index]),
      }));
      profits.push(
        await profitOf(
          atSlots({ ...planned, contract: { ...planned.contract, markets: asked } }, trades),
        ),
      );
    }
    expectSame(meanProfit, (profits[0] + profits[1]) / 2);
    expectSame(worstProfit, Math.min(...profits));
    for (const week of uncarriedWeeks) expect(finding).toContain(week);
  }
});
