import fc from "fast-check";
import { generatedContract } from "../../bench/generated-cases";
import type { Case } from "../../src/contract/contract";
import { hasMoreRidesThan } from "../../src/contract/rides";
import { atSlots, withSettings } from "../../src/contract/variants";
import { audit } from "../../src/planning/audit";
import { Clock } from "../../src/planning/clock";
import { exportModel } from "../../src/planning/export";
import { formulate, problemOf } from "../../src/planning/formulation";
import { generate } from "../../src/planning/generation";
import { MOST_PROFIT } from "../../src/planning/goals/aim";
import { carriedBoxes } from "../../src/planning/loads";
import type { Solved } from "../../src/planning/plan";
import type { Found } from "../../src/planning/search-over";
import { loadEngine } from "../../src/solver/engines";
import { caseOf, market } from "../cases";
import { solve } from "../solve";
import { bestProfit } from "./enumerate";
import { smallCases, smallNetworks } from "./small-cases";

/** Generates routes even where they are few enough to list. Every plan on the way is audited. */
async function generated(planned: Case) {
  const heard: Found[] = [];
  const engine = await loadEngine(planned.settings.engine);
  const means = { engine, clock: new Clock(120), onProgress: (found: Found) => heard.push(found) };
  const found = generate(problemOf(planned, MOST_PROFIT), means, { gap: planned.settings.gap });
  for (const { decisions, objective } of [...heard, found]) {
    if (decisions) expect(audit(planned, decisions).profit).toBeCloseTo(objective, 3);
  }
  return { ...found, lowestBound: Math.min(...[...heard, found].map(({ bound }) => bound)) };
}

function withHubs(seed: number, count: number): Case {
  const contract = generatedContract(seed, { trades: 1, lines: 4, ports: 10 });
  const ports = [...new Set(contract.lines.flatMap(({ rotation }) => rotation))];
  const hubs = ports.slice(0, count).map((port) => ({ port, cost: 40, days: 0 }));
  return caseOf({ ...contract, hubs }, { transhipments: count });
}

test("with hubs, listing routes and generating them both find what enumeration finds", async () => {
  let changingShip = 0;
  await fc.assert(
    fc.asyncProperty(smallNetworks(), fc.boolean(), async (network, glpk) => {
      const planned = withSettings(network, { engine: glpk ? "glpk" : "highs" });
      const best = bestProfit(planned);
      const { plan } = await solve(planned);
      expect(plan?.profit ?? -Infinity).toBe(best);
      if (plan?.transhipped) changingShip++;
      const { objective, bound, lowestBound } = await generated(planned);
      for (const figure of [objective, bound, lowestBound]) expect(figure).toBeCloseTo(best, 4);
    }),
    { seed: 51, numRuns: 100 },
  );
  expect(changingShip).toBeGreaterThan(10);
});

test("generating agrees with listing under every other rule, and both kinds of boxes", async () => {
  const rules = {
    weight: true,
    plugs: true,
    empties: true,
    partners: true,
    sales: true,
    today: true,
  };
  const settings = fc.record({
    model: fc.constantFrom("purchase", "exchange", "current"),
    boxes: fc.constantFrom("whole", "average"),
    mostChanges: fc.constantFrom(undefined, 3),
  });
  await fc.assert(
    fc.asyncProperty(smallCases(rules, settings), async (planned) => {
      const best = (await solve({ ...planned, profitOnly: true })).plan?.profit ?? -Infinity;
      const { objective, lowestBound } = await generated(planned);
      for (const figure of [objective, lowestBound]) expect(figure).toBeCloseTo(best, 4);
    }),
    { seed: 52, numRuns: 40 },
  );
});

test.each([1, 2])(
  "on generated network %i no bound is below the plain model's best",
  async (seed) => {
    const planned = withSettings(withHubs(seed, 2), { boxes: "average" });
    const engine = await loadEngine("highs");
    const plain = engine.solve(formulate(planned).program, {
      seconds: 120,
      slack: 0,
      effort: "full",
    });
    const { objective, lowestBound } = await generated(planned);
    expect(objective).toBeGreaterThan(0);
    for (const figure of [objective, lowestBound]) expect(figure).toBeCloseTo(plain.bound, 2);
  },
);

test("two rides on one line that share a leg take its room twice", () => {
  const lines = [{ name: "L", rotation: [..."ABH"], cycleDays: 7, controlledSlots: 4 }];
  const planned = caseOf({
    lines,
    markets: [market("A", "B")],
    offers: [],
    hubs: [{ port: "H", cost: 0, days: 0 }],
  });
  expect(exportModel(planned).text).toMatch(/space_L_1_A_B:.*\+ 2 boxes_L_H_L_A_B_20/);
});

test("an export says whether it has every route", () => {
  expect(exportModel(withSettings(withHubs(1, 2), { transhipments: 0 })).routes).toBeUndefined();
  expect(exportModel(withHubs(1, 2)).routes).toMatch(/has all [\d,]+ routes, with up to 2 changes/);
  const { text, routes } = exportModel(withHubs(1, 8));
  expect(routes).toMatch(/too many to list/);
  expect(text.split("\n")[0]).toContain(routes);
});

test("hubs that may not be used get a warning", async () => {
  const { warnings } = await solve(withSettings(withHubs(1, 2), { transhipments: 0, gap: 0.1 }));
  expect(warnings).toContainEqual(expect.stringContaining("Transhipments is 0"));
});

test("the rides are counted without being built", () => {
  const planned = withHubs(1, 2);
  const { length } = problemOf(planned, MOST_PROFIT).networks[0].links;
  expect([length - 1, length].map((most) => hasMoreRidesThan(most, planned))).toEqual([
    true,
    false,
  ]);
});

test("a market above its floor rate is at its Max, and one below it at its Min", async () => {
  const cases = fc.oneof(smallNetworks(), smallCases({ weight: true, plugs: true, empties: true }));
  await fc.assert(
    fc.asyncProperty(cases, async (planned) => {
      const best = (await solve(planned)).plan;
      if (!best) return;
      const request = { ...atSlots(planned, best.trades), goal: { kind: "floor-rates" } } as const;
      const { plan, floorRates } = (await solve(request)) as Solved;
      const carried = carriedBoxes(planned.contract, plan);
      planned.contract.markets.forEach(({ revenue, min, max }, index) => {
        const floor = floorRates![index] ?? Infinity;
        if (Math.abs(revenue - floor) < 1e-6) return;
        expect(carried[index]).toBeCloseTo(revenue > floor ? max : min, 5);
      });
    }),
    { seed: 53, numRuns: 80 },
  );
});
