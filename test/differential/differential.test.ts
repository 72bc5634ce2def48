// SlotPlan against stock HiGHS on the exported model. CONTRACTS=5000 makes it a long run.
import loadHighs from "highs";
import type { Case } from "../../src/contract/contract";
import { audit } from "../../src/planning/audit";
import { Clock } from "../../src/planning/clock";
import { exportModel } from "../../src/planning/export";
import { problemOf } from "../../src/planning/formulation";
import { generate } from "../../src/planning/generation";
import { MOST_PROFIT } from "../../src/planning/goals/aim";
import { loadEngine } from "../../src/solver/engines";
import { solve } from "../solve";
import { inMoney, randomCase } from "./contracts";

const SEEDS = Array.from({ length: Number(process.env.CONTRACTS ?? 40) }, (_, index) => index + 1);
/** From millions of dollars to dong. */
const UNITS = [1, 1e-6, 1, 1e-3, 0.37, 150, 25_400];
/** Of the test's own money. Whole boxes earn multiples of a half. */
const TOLERANCE = 0.01;

const stock = loadHighs();

/** −Infinity where there is no plan. */
async function stockProfit(planned: Case): Promise<number> {
  const options = { mip_rel_gap: 0, mip_abs_gap: 0, output_flag: false };
  const { Status, ObjectiveValue } = (await stock).solve(exportModel(planned).text, options);
  expect(["Optimal", "Infeasible"]).toContain(Status);
  return Status === "Optimal" ? ObjectiveValue : -Infinity;
}

test.each(SEEDS)("contract %i has the profit that stock HiGHS proves", async (seed) => {
  const unit = UNITS[seed % UNITS.length];
  const best = await stockProfit(randomCase(seed));
  const planned = inMoney(randomCase(seed), unit);

  const { status, plan, engine } = await solve(planned);
  expect([status, engine]).toEqual([best > -Infinity ? "optimal" : "infeasible", "highs"]);
  if (plan) expect(Math.abs(plan.profit / unit - best)).toBeLessThan(TOLERANCE);

  // Only large contracts come this way by themselves, and those have no known answer.
  if (seed % 4 > 0) return;
  const means = { engine: await loadEngine("highs"), clock: new Clock(120) };
  const { decisions, bound } = generate(problemOf(planned, MOST_PROFIT), means, { gap: 0 });
  const found = decisions ? audit(planned, decisions).profit : -Infinity;
  expect(bound / unit).toBeGreaterThanOrEqual(best - TOLERANCE);
  expect(found / unit).toBeLessThanOrEqual(best + TOLERANCE);
  expect(found > -Infinity).toBe(best > -Infinity);
});
