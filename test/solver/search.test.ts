import fc from "fast-check";
import { pricing } from "../../src/solver/cores";
import { tighten } from "../../src/solver/cutting";
import { loadEngine } from "../../src/solver/engines";
import { objectiveOf, ProgramBuilder, satisfies } from "../../src/solver/program";
import { reduce } from "../../src/solver/reduce";
import { search } from "../../src/solver/search";
import { allPoints, balancedPrograms, bestByEnumeration, smallPrograms } from "./random-programs";

describe.each(["highs", "glpk"] as const)("with %s", (name) => {
  test("the search proves the optimum that enumeration finds, or that there is none", async () => {
    const engine = await loadEngine(name);
    fc.assert(
      fc.property(fc.oneof(smallPrograms, balancedPrograms), (program) => {
        const best = bestByEnumeration(program);
        const { values, bound } = search(program, engine, { seconds: 60, gap: 0 });
        expect(bound).toBeCloseTo(best, 6);
        expect(values ? objectiveOf(program, values) : -Infinity).toBe(bound);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("with a gap allowed, the bound still holds and the point is within the gap", async () => {
    const engine = await loadEngine(name);
    fc.assert(
      fc.property(smallPrograms, (program) => {
        const points = allPoints(program);
        fc.pre(points.length > 0);
        const best = Math.max(...points.map((point) => objectiveOf(program, point)));
        const { values = [], bound } = search(program, engine, { seconds: 60, gap: 0.2 });
        const found = objectiveOf(program, values);
        expect(bound).toBeGreaterThanOrEqual(best - 1e-4);
        expect(bound - found).toBeLessThanOrEqual(0.2 * Math.abs(found) + 1e-4);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  test("a target is reached or proven out of reach, and a cutoff is beaten or proven", async () => {
    const engine = await loadEngine(name);
    fc.assert(
      fc.property(smallPrograms, fc.constantFrom(-40, -1, 0, 1), (program, beyond) => {
        const best = bestByEnumeration(program);
        fc.pre(best > -Infinity);
        const level = best + beyond;
        const reaching = search(program, engine, { seconds: 60, gap: 0, target: level });
        expect(reaching.values !== undefined).toBe(beyond <= 0);
        if (!reaching.values) expect(reaching.bound).toBeLessThan(level);
        else expect(objectiveOf(program, reaching.values)).toBeGreaterThan(level - 1e-6);

        const beating = search(program, engine, { seconds: 60, gap: 0, cutoff: level + 0.25 });
        expect(beating.values !== undefined).toBe(beyond < 0);
        expect(beating.bound).toBeGreaterThan(best - 1e-6);
        expect(beating.bound).toBeLessThan(Math.max(best, level + 0.25) + 1e-6);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

test("a reduction has the same points, with the same objectives", () => {
  fc.assert(
    fc.property(smallPrograms, (program) => {
      const reduction = reduce(program);
      const kept = reduction ? allPoints(reduction.program) : [];
      expect(kept.map((point) => reduction?.expand(point))).toEqual(allPoints(program));
      for (const point of kept.slice(0, 5)) {
        const whole = reduction!.expand(point);
        expect(objectiveOf(reduction!.program, point) + reduction!.offset).toBeCloseTo(
          objectiveOf(program, whole),
        );
      }
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("no cut removes a whole point, and a core holds every point within its width", async () => {
  const engine = await loadEngine("highs");
  let cuts = 0;
  fc.assert(
    fc.property(smallPrograms, fc.integer({ min: 0, max: 60 }), (original, width) => {
      const program = reduce(original)?.program;
      if (!program?.constraints.length) return;
      const points = allPoints(program);
      const tightened = tighten(
        program,
        engine,
        () => 60,
        () => false,
      );
      if (typeof tightened === "string") return expect(points).toEqual([]);
      cuts += tightened.program.constraints.length - program.constraints.length;
      expect(points.filter((point) => !satisfies(tightened.program, point))).toEqual([]);
      const { bound, coreWithCuts, core } = pricing(program, tightened);
      const near = points.filter((point) => objectiveOf(program, point) >= bound - width);
      expect(near.filter((point) => !satisfies(core(width), point))).toEqual([]);
      expect(near.filter((point) => !satisfies(coreWithCuts(width), point))).toEqual([]);
    }),
    { seed: 4, numRuns: 1000 },
  );
  expect(cuts).toBeGreaterThan(50);
});

test("a number that is not finite never reaches an engine", () => {
  const builder = new ProgramBuilder();
  const x = builder.integer("x", 0, 1);
  expect(() => builder.integer("y", 0, Infinity)).toThrow("not finite");
  expect(() => builder.atMost("row", [[NaN, x]], 1)).toThrow("not finite");
  expect(() => builder.atMost("row", [[1, x]], NaN)).toThrow("not finite");
  expect(() => builder.maximise([[NaN, x]])).toThrow("not finite");
});
