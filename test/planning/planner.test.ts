import loadHighs from "highs";
import { exportModel } from "../../src/planning/export";
import { legLoads } from "../../src/planning/loads";
import type { Solved } from "../../src/planning/plan";
import { solveRequest } from "../../src/planning/planner";
import type { EngineLoader } from "../../src/solver/engine";
import { loadEngine } from "../../src/solver/engines";
import { withSettings } from "../../src/contract/variants";
import { caseOf, DRY_40, market, offer } from "../cases";
import { provenPlan, solve } from "../solve";
import { fixtureCase } from "../workbooks";

/** Giving 1 slot on the 14-day line brings 2 on the 7-day one, which carry a 40-foot box. */
const BY_HAND = {
  lines: [
    { name: "Long", rotation: ["A", "B"], cycleDays: 14, controlledSlots: 5 },
    { name: "Short", rotation: ["A", "C"], cycleDays: 7, controlledSlots: 0 },
  ],
  markets: [
    market("A", "B", { revenue: 100, max: 5 }),
    market("A", "C", { type: DRY_40, revenue: 300, max: 1 }),
  ],
  offers: [
    offer(0, { stated: { maxIn: 0, maxOut: 3 } }),
    offer(1, { stated: { maxIn: 6, maxOut: 0 }, purchasePrice: 40 }),
  ],
};

describe("a case to check by hand", () => {
  test("the exchange gives up 100 to earn 300", async () => {
    expect(await provenPlan(caseOf(BY_HAND))).toMatchObject({
      profit: 700,
      teuDays: 14,
      trades: [{ out: 1 }, { in: 2 }],
    });
  });

  test("at 40 a slot, buying two is cheaper than giving one", async () => {
    const plan = await provenPlan(caseOf(BY_HAND, { model: "purchase" }));
    expect(plan).toMatchObject({ profit: 720, teuDays: 0, purchasedTeu: 2 });
  });

  test("the outward legs are full, and the way back is not", async () => {
    const loads = legLoads(BY_HAND, await provenPlan(caseOf(BY_HAND)));
    expect(loads.map(({ held, uses: [space] }) => [held, space.used, space.full])).toEqual([
      [4, 4, true],
      [4, 0, false],
      [2, 2, true],
      [2, 0, false],
    ]);
  });
});

test.each([
  ["tiny.xlsx", "Model=none", 7742],
  ["tiny.xlsx", "Model=exchange", 9912.5],
  ["tiny.xlsx", "Model=purchase; Engine=glpk", 10062.5],
  ["intra-asia.xlsx", "Model=current", 3823774],
  ["intra-asia.xlsx", "Model=exchange", 3839648],
  ["intra-asia.xlsx", "TEU-days=19250", 3839081],
  ["intra-asia.xlsx", "Model=purchase; Purchase price=450", 3970398],
])("%s with %s earns %d", async (file, settings, profit) => {
  expect((await provenPlan(await fixtureCase(file, `${settings}; Time limit=120`))).profit).toBe(
    profit,
  );
});

test.each(["highs", "glpk"])(
  "an unproven plan from %s has a true bound and gap, as do those before it",
  async (engine) => {
    const planned = await fixtureCase("alliance.xlsx", `Engine=${engine}; Gap=2%; Time limit=120`);
    const interim: Solved[] = [];
    const outcome = (await solveRequest(planned, loadEngine, (best) =>
      interim.push(best),
    )) as Solved;
    expect(outcome).toMatchObject({ status: "feasible", engine });
    expect(outcome.gap).toBeLessThanOrEqual(0.02);
    for (const { bound, gap, plan } of [...interim, outcome]) {
      // A plan of this profit is known.
      expect(bound).toBeGreaterThanOrEqual(4157483);
      expect(gap).toBeCloseTo((bound - plan.profit) / plan.profit, 9);
    }
  },
);

test("with no time at all it stops, and does not call that infeasible", async () => {
  const planned = withSettings(await fixtureCase("intra-asia.xlsx"), { timeLimit: 0 });
  expect(await solve(planned)).toMatchObject({ status: "stopped" });
});

test.each<[string, EngineLoader]>([
  ["cannot load", () => Promise.reject(new Error("no WebAssembly"))],
  [
    "crashes",
    async (name) => ({
      ...(await loadEngine(name)),
      withRelaxation() {
        throw new Error("no WebAssembly");
      },
    }),
  ],
])("where HiGHS %s, GLPK solves and a warning says so", async (_, broken) => {
  // A contract as small as the one above is proven without the engine.
  const planned = withSettings(await fixtureCase("tiny.xlsx"), { mostChanges: 1 });
  const { profit } = await provenPlan(planned);
  const outcome = await solveRequest(planned, (name) =>
    (name === "highs" ? broken : loadEngine)(name),
  );
  expect(outcome).toMatchObject({ status: "optimal", engine: "glpk", plan: { profit } });
  expect(outcome.warnings).toEqual([expect.stringMatching(/HiGHS.*no WebAssembly.*GLPK/)]);
});

describe("warnings", () => {
  test("of a current contract that does not balance", async () => {
    const offers = [offer(0, { currentOut: 1 }), offer(1, { currentIn: 1 })];
    const { warnings } = await solve(caseOf({ ...BY_HAND, offers }, { model: "current" }));
    expect(warnings).toEqual([expect.stringContaining("7 TEU-days in, 14 out")]);
  });

  test("of buying and giving out on one line", async () => {
    const offers = [
      offer(0, { stated: { maxIn: 1, maxOut: 1 }, purchasePrice: 10 }),
      offer(1, { stated: { maxIn: 2, maxOut: 0 } }),
    ];
    const { warnings } = await solve(caseOf({ ...BY_HAND, offers }, { model: "purchase" }));
    expect(warnings).toEqual([expect.stringContaining("buys slots on Long and also gives")]);
  });

  test("of a setting that has no effect", async () => {
    const { warnings } = await solve(caseOf(BY_HAND, { model: "none", teuDays: 14 }));
    expect(warnings).toEqual(["TEU-days has no effect when Model is none."]);
  });
});

test("the exported model solves to the same profit, whatever the labels are", async () => {
  const names = ["=1+1 \\ <b>\nEnd", "=1-1 / <b>\nEnd"];
  const lines = BY_HAND.lines.map((line, index) => ({ ...line, name: names[index] }));
  const { text } = exportModel(caseOf({ ...BY_HAND, lines }, { model: "purchase" }));
  expect(text).toContain("boxes_1_1_b_End_A_C_40");
  expect((await loadHighs()).solve(text)).toMatchObject({ Status: "Optimal", ObjectiveValue: 720 });
});

test.each([25317.123457, 1 / 1.0837])("rates converted at %d are still proven", async (rate) => {
  const { contract, settings } = await fixtureCase("intra-asia.xlsx", "Time limit=120");
  const markets = contract.markets.map((one) => ({
    ...one,
    revenue: one.revenue * rate,
    cost: one.cost * rate,
  }));
  const plan = await provenPlan({ contract: { ...contract, markets }, settings });
  expect(plan.profit / rate).toBeCloseTo(3839648, 1);
});
