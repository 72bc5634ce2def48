import fc from "fast-check";
import { generatedContract } from "../../bench/generated-cases";
import type { Case } from "../../src/contract/contract";
import type { Settings } from "../../src/contract/settings";
import { formulate } from "../../src/planning/formulation";
import { loadEngine } from "../../src/solver/engines";
import { withSettings } from "../../src/contract/variants";
import { caseOf } from "../cases";
import { provenPlan, solve } from "../solve";
import { allTrades, bestProfit, passed } from "./enumerate";
import { smallCases, type Extensions } from "./small-cases";

const EVERYTHING = { weight: true, plugs: true, empties: true, partners: true, sales: true };

const anyModel = fc.record({
  model: fc.constantFrom("exchange", "purchase", "purchase", "none"),
  teuDays: fc.constantFrom(undefined, undefined, undefined, 7, 14),
}) as fc.Arbitrary<Partial<Settings>>;

async function profit(planned: Case): Promise<number> {
  const outcome = await solve(planned);
  expect(["optimal", "infeasible"]).toContain(outcome.status);
  expect(outcome.engine).toBe(planned.settings.engine);
  return outcome.plan?.profit ?? -Infinity;
}

test.each<[string, Extensions]>([
  ["the paper's model", {}],
  ["weight", { weight: true }],
  ["plugs", { plugs: true }],
  ["empties", { empties: true }],
  ["several partners", { partners: true }],
  ["sales", { sales: true }],
  ["all extensions", EVERYTHING],
])("both engines find what enumeration finds: %s", async (name, extensions) => {
  await fc.assert(
    fc.asyncProperty(smallCases(extensions, anyModel), async (planned) => {
      const best = bestProfit(planned);
      expect(await profit(planned)).toBe(best);
      expect(await profit(withSettings(planned, { engine: "glpk" }))).toBe(best);
    }),
    { seed: name.length, numRuns: 80 },
  );
});

test("no smaller exchange carries the same cargo for the same money", async () => {
  const purchase = fc.constant({ model: "purchase" } as const);
  await fc.assert(
    fc.asyncProperty(smallCases(EVERYTHING, purchase), async (planned) => {
      const { plan } = await solve(planned);
      if (!plan) return;
      const equals = allTrades(planned)
        .flatMap(({ trades }) => passed(planned, { trades, allocation: plan.allocation }))
        .filter((other) => other.profit === plan.profit);
      expect(plan.teuDays).toBe(Math.min(...equals.map(({ teuDays }) => teuDays)));
    }),
    { seed: 21, numRuns: 80 },
  );
});

test("more slots never lower the profit", async () => {
  await fc.assert(
    fc.asyncProperty(smallCases(EVERYTHING, anyModel), async ({ contract, settings }) => {
      const lines = contract.lines.map((line) => ({
        ...line,
        controlledSlots: line.controlledSlots + 1,
        shipCapacity: line.shipCapacity && line.shipCapacity + 1,
      }));
      const roomier = await profit({ contract: { ...contract, lines }, settings });
      expect(roomier).toBeGreaterThanOrEqual(await profit({ contract, settings }));
    }),
    { seed: 22, numRuns: 80 },
  );
});

describe.each([1, 2, 3, 4, 5, 6, 7, 8])("generated contract %i", (seed) => {
  const contract = generatedContract(seed, { trades: 1, lines: 4 + 2 * (seed % 2), ports: 10 });
  const fromRichest: Partial<Settings>[] = [{ model: "purchase" }, {}, { teuDays: 2100 }];

  test("the tuned search agrees with HiGHS on the plain model, and purchase ≥ exchange ≥ fixed", async () => {
    const engine = await loadEngine("highs");
    const profits = [];
    for (const settings of fromRichest) {
      const planned = caseOf(contract, settings);
      const plain = engine.solve(formulate(planned).program, {
        seconds: 120,
        slack: 0,
        effort: "full",
      });
      profits.push(await profit(planned));
      expect(profits.at(-1)).toBe(plain.bound);
    }
    expect(profits).toEqual([...profits].sort((a, b) => b - a));
  });

  test("the same input gives the same plan, and the order of markets changes no profit", async () => {
    const plan = await provenPlan(caseOf(contract));
    expect(await provenPlan(caseOf(contract))).toEqual(plan);
    const reversed = { ...contract, markets: [...contract.markets].reverse() };
    expect(await profit(caseOf(reversed))).toBe(plan.profit);
  });
});
