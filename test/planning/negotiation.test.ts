import fc from "fast-check";
import type { Case, SlotTrade } from "../../src/contract/contract";
import type { Settings } from "../../src/contract/settings";
import { movedBetween, todaysTrades } from "../../src/contract/trades";
import { atSlots, withSettings } from "../../src/contract/variants";
import { breaches } from "../../src/planning/breaches";
import { carriedBoxes } from "../../src/planning/loads";
import type { Solved } from "../../src/planning/plan";
import { solveRequest } from "../../src/planning/planner";
import { loadEngine } from "../../src/solver/engines";
import { caseOf, market, offer } from "../cases";
import { provenPlan, solve } from "../solve";
import { fixtureCase } from "../workbooks";
import { allProfits, passed } from "./enumerate";
import { smallCases } from "./small-cases";

const anyTerms = fc.record({
  model: fc.constantFrom("exchange", "purchase"),
  engine: fc.constantFrom("highs", "highs", "glpk"),
  lotSize: fc.constantFrom(undefined, undefined, 2),
  mostChanges: fc.constantFrom(undefined, undefined, 1),
}) as fc.Arbitrary<Partial<Settings>>;
const negotiations = smallCases({ today: true, terms: true, sales: true }, anyTerms);
const slots = fc.constantFrom(0, 0, 0, 1, 2);
const anyTrade = fc.record({ in: slots, out: slots, purchased: slots, sold: slots });
const anyTrades = fc.tuple(anyTrade, anyTrade);

test("under any terms the plan is the best, and the nearest to today of those that are", async () => {
  let planned = 0;
  await fc.assert(
    fc.asyncProperty(negotiations, async (negotiation) => {
      const all = allProfits(negotiation);
      const { status, plan } = await solve(negotiation);
      expect(status).toBe(all.length > 0 ? "optimal" : "infeasible");
      if (!plan) return;
      planned++;
      expect(plan.profit).toBe(Math.max(...all.map(({ profit }) => profit)));
      const today = todaysTrades(negotiation.contract);
      const equals = all.filter(({ profit }) => profit === plan.profit);
      const fewest = Math.min(...equals.map(({ trades }) => movedBetween(today, trades)));
      const hasToday = today.some((trade) => trade.in + trade.out > 0);
      if (hasToday) expect(movedBetween(today, plan.trades)).toBe(fewest);
    }),
    { seed: 41, numRuns: 100 },
  );
  expect(planned).toBeGreaterThan(25);
});

test("a reply is the nearest to any proposal that earns its floor", async () => {
  await fc.assert(
    fc.asyncProperty(negotiations, anyTrades, fc.nat(), async (planned, to, pick) => {
      const all = allProfits(planned);
      const floor = all[pick % (all.length + 1)]?.profit ?? 1e6;
      const { plan, status } = await solve({ ...planned, goal: { kind: "nearest", to, floor } });
      const enough = all.filter(({ profit }) => profit >= floor);
      expect(status).toBe(enough.length > 0 ? "optimal" : "infeasible");
      expect(plan ? movedBetween(to, plan.trades) : Infinity).toBe(
        Math.min(...enough.map(({ trades }) => movedBetween(to, trades))),
      );
    }),
    { seed: 42, numRuns: 80 },
  );
});

test("slots are said to break something just where the audit would refuse them", () => {
  fc.assert(
    fc.property(negotiations, anyTrades, ({ contract, settings }, trades) => {
      const planned = caseOf({ ...contract, markets: [] }, { ...settings, model: "purchase" });
      const isLawful = passed(planned, { trades, allocation: [] }).length > 0;
      expect(breaches(planned, trades).length === 0).toBe(isLawful);
    }),
    { seed: 43, numRuns: 2000 },
  );
});

describe("a proposal", () => {
  const line = { cycleDays: 7, controlledSlots: 4 };
  const contract = {
    lines: [
      { ...line, name: "L", rotation: ["A", "B"], shipCapacity: 6 },
      { ...line, name: "M", rotation: ["C", "D"] },
    ],
    markets: [market("A", "B"), market("C", "D", { revenue: 10 })],
    offers: [offer(0, { purchasePrice: 30 }), offer(1, { salePrice: 5 })],
  };
  const none: SlotTrade = { in: 0, out: 0, purchased: 0, sold: 0 };
  const trades = [
    { ...none, in: 2, purchased: 1 },
    { ...none, out: 1, sold: 1 },
  ];

  test.each(["exchange", "current", "none"] as const)(
    "is valued at its slots and prices under Model=%s, with what it breaks",
    async (model) => {
      const { plan, warnings } = await solve(atSlots(caseOf(contract, { model }), trades));
      expect(plan).toMatchObject({ trades, profit: 6 * 100 + 2 * 10 - 30 + 5 });
      expect(warnings).toContainEqual(expect.stringContaining("you owe the partner 7 TEU-days"));
      expect(warnings).toContainEqual(expect.stringContaining("the ships carry only 6"));
    },
  );
});

test("of equally good cargo, the nearest to another plan's is found", async () => {
  const lines = [{ name: "L", rotation: ["A", "B"], cycleDays: 7, controlledSlots: 10 }];
  const markets = ["X", "Y", "Z"].map((customer) => market("A", "B", { customer }));
  const planned = caseOf({ lines, markets, offers: [] }, { model: "none" });
  const allocation = [3, 0, 4].map((boxes, index) => ({ line: 0, market: index, boxes }));
  const goal = { kind: "nearest-cargo", to: { trades: [], allocation }, floor: 1000 } as const;
  const { plan, bound } = (await solve({ ...planned, goal })) as Solved;
  const [x, , z] = carriedBoxes(planned.contract, plan);
  expect([plan.profit, bound, x >= 3, z >= 4]).toEqual([1000, -3, true, true]);
});

describe("the paper's contract", () => {
  const reversed = ({ contract: { lines, markets, offers }, settings }: Case): Case => ({
    settings,
    contract: {
      lines: lines.toReversed(),
      markets: markets.toReversed(),
      offers: offers.map((one) => ({ ...one, line: lines.length - 1 - one.line })).toReversed(),
    },
  });

  test("moves within 5% of the least 292 TEU, alike in any order of rows, after the proof is heard", async () => {
    const planned = await fixtureCase("intra-asia.xlsx", "Time limit=120");
    const heard: Solved[] = [];
    const outcome = (await solveRequest(planned, loadEngine, (best) => heard.push(best))) as Solved;
    const { trades } = outcome.plan;
    expect(movedBetween(todaysTrades(planned.contract), trades)).toBeLessThanOrEqual(1.05 * 292);
    expect(heard.at(-1)).toMatchObject({ status: "optimal", proofSeconds: outcome.proofSeconds });
    expect((await provenPlan(reversed(planned))).trades.toReversed()).toEqual(trades);
  });

  test("earns a little more with average boxes, on whole slots", async () => {
    const planned = await fixtureCase("intra-asia.xlsx", "Time limit=120");
    const plan = await provenPlan(withSettings(planned, { boxes: "average" }));
    expect(plan.profit).toBeCloseTo(3839715.5, 3);
    expect(movedBetween(todaysTrades(planned.contract), plan.trades)).toBeLessThanOrEqual(
      1.05 * 294,
    );
  });
});
