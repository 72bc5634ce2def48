import fc from "fast-check";
import { latticeDirections } from "../../src/solver/branching/lattice";
import { branchAndBound } from "../../src/solver/branching/tree";
import { loadEngine } from "../../src/solver/engines";
import { Incumbent } from "../../src/solver/incumbent";
import {
  objectiveOf,
  ProgramBuilder,
  wholeOnlyIn,
  type Program,
  type Term,
} from "../../src/solver/program";
import { reduce } from "../../src/solver/reduce";
import {
  balancedPrograms,
  bestByEnumeration,
  loadingPrograms,
  smallPrograms,
} from "./random-programs";

/** The best objective that branching finds within so much work, and the bound that it proves. */
function branched(original: Program, mostWork = Infinity) {
  const reduction = reduce(original);
  if (!reduction) return { found: -Infinity, bound: -Infinity };
  const best = new Incumbent(original, {});
  let promised = Infinity;
  const left = branchAndBound(reduction.program, {
    bar: () => best.bar - reduction.offset,
    offer(values, bound) {
      best.offer(reduction.expand(values));
      promised = Math.min(promised, Math.max(best.objective, bound + reduction.offset));
    },
    goesOn: (work) => work < mostWork,
  });
  const bound = Math.min(promised, Math.max(best.objective, left + reduction.offset));
  return { found: best.objective, bound };
}

test.each([
  ["small programs", smallPrograms],
  ["equations that few points keep", balancedPrograms],
])("branching proves what enumeration finds, on %s", (_, programs) => {
  fc.assert(
    fc.property(programs, (program) => {
      const best = bestByEnumeration(program);
      const { found, bound } = branched(program);
      expect(found).toBeCloseTo(best, 6);
      expect(bound).toBeCloseTo(best, 3);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test("an equation of odd cycles gets directions, whose sums are whole", () => {
  const directions = fc.sample(balancedPrograms, { seed: 8, numRuns: 50 }).flatMap((program) => {
    const reduction = reduce(program);
    return reduction ? latticeDirections(reduction.program) : [];
  });
  expect(directions.length).toBeGreaterThan(50);
  expect(directions.every(({ terms }) => terms.every(([size]) => Number.isInteger(size)))).toBe(
    true,
  );
});

test("slots that balance in whole weeks are proven with no walk along lines of one cycle", () => {
  const builder = new ProgramBuilder();
  const [a, b, c, short] = ["a", "b", "c", "short"].map((name) => builder.integer(name, 0, 5000));
  const weeks = [4, 4, -4, 1].map((size, line): Term => [size, [a, b, c, short][line]]);
  builder.equal("balance", weeks, 4002);
  // Only the short line can make up the odd two weeks, at a loss that fractions avoid.
  const program = builder.maximise([[-100, short]]);
  expect(branched(program, 1e4)).toEqual({ found: -200, bound: -200 });
});

test("wherever branching stops, the optimum of HiGHS lies between its point and its bound", async () => {
  const engine = await loadEngine("highs");
  const work = fc.constantFrom(1e3, 1e4, 1e5, 1e7);
  fc.assert(
    fc.property(loadingPrograms, work, fc.boolean(), (whole, mostWork, inFractions) => {
      const program = inFractions ? wholeOnlyIn(whole, new Set([0])) : whole;
      const { values = [] } = engine.solve(program, { seconds: 60, slack: 0, effort: "full" });
      const best = objectiveOf(program, values);
      const { found, bound } = branched(program, mostWork);
      const tolerance = 1e-8 * Math.abs(best);
      expect(found).toBeLessThanOrEqual(best + tolerance);
      expect(bound).toBeGreaterThanOrEqual(best - tolerance);
    }),
    { seed: 9, numRuns: 80 },
  );
});
