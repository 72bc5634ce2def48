import { largeContract } from "../../bench/large-cases";
import { audit } from "../../src/planning/audit";
import { Clock } from "../../src/planning/clock";
import { problemOf } from "../../src/planning/formulation";
import { roughPlan } from "../../src/planning/generation";
import { estimates } from "../../src/planning/generation/estimate";
import { outlineOf } from "../../src/planning/generation/outline";
import { planLike } from "../../src/planning/generation/rounding";
import { MOST_PROFIT } from "../../src/planning/goals/aim";
import { loadEngine } from "../../src/solver/engines";
import { caseOf, market } from "../cases";

const planned = caseOf(largeContract(1, { lines: 40, ports: 50, markets: 2000, isAlliance: true }));
const problem = problemOf(planned, MOST_PROFIT);

test("the very first estimate gives a plan that carries every minimum", async () => {
  const outline = outlineOf(problem);
  const [sketch] = estimates(outline, new Clock(Infinity));
  const { decisions, objective } = planLike(outline, sketch, await loadEngine("highs"))!;
  expect(audit(planned, decisions!).profit).toBe(objective);
  expect(objective).toBeGreaterThan(0.6 * sketch.bound);
});

test("a rough plan needs no linear program, and is within 3% of the bound", async () => {
  const means = { engine: await loadEngine("highs"), clock: new Clock(Infinity) };
  const { bound } = [...estimates(outlineOf(problem), means.clock)].at(-1)!;
  const { profit } = audit(planned, roughPlan(problem, means)!);
  expect(profit).toBeLessThanOrEqual(bound);
  expect(profit).toBeGreaterThan(0.97 * bound);
});

test("slots that leave nothing to choose give a plan too", async () => {
  const lines = [{ name: "L1", rotation: ["A", "B"], cycleDays: 7, controlledSlots: 0 }];
  const fixed = caseOf({ lines, offers: [], markets: [market("A", "B")] });
  const means = { engine: await loadEngine("highs"), clock: new Clock(Infinity) };
  expect(audit(fixed, roughPlan(problemOf(fixed, MOST_PROFIT), means)!).profit).toBe(0);
});
