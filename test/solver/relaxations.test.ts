import fc from "fast-check";
import type { Engine, Relaxation, Vertex } from "../../src/solver/engine";
import { loadEngine } from "../../src/solver/engines";
import { cutsAt } from "../../src/solver/gomory";
import { isWhole, objectiveOf, satisfies, type Program } from "../../src/solver/program";
import { reduce } from "../../src/solver/reduce";
import { withCuttable } from "../../src/solver/simplex/relaxation";
import { smallPrograms } from "./random-programs";

type Use = (relaxation: Pick<Relaxation, "solve" | "tableau">) => void;

describe.each<[string, (program: Program, engine: Engine, use: Use) => void]>([
  ["our own simplex", (program, engine, use) => withCuttable(program, engine, 20, use)],
  ["HiGHS", (program, engine, use) => engine.withRelaxation(program, use)],
])("a relaxation by %s", (_, withRelaxation) => {
  test("takes the cuts of its own tableau, and ends where a fresh solve with them does", async () => {
    const engine = await loadEngine("highs");
    const worth = (program: Program, end: Vertex | string): number =>
      typeof end === "string" ? -Infinity : objectiveOf(program, end.values);
    let added = 0;
    fc.assert(
      fc.property(smallPrograms, (original) => {
        const reduced = reduce(original)?.program;
        if (!reduced?.constraints.length) return;
        withRelaxation(reduced, engine, (relaxation) => {
          let program = reduced;
          for (let round = 0; round < 3; round++) {
            const end = relaxation.solve(60);
            const fresh = engine.withRelaxation(program, (referee) => referee.solve(60));
            expect(worth(program, end)).toBeCloseTo(worth(program, fresh), 5);
            if (typeof end === "string") return expect(end).toBe("infeasible");
            const { values } = end;
            expect(satisfies(program, values)).toBe(true);
            const fractions = [...values.keys()].filter((index) => !isWhole(values[index]));
            const derive = cutsAt(program, values);
            const cuts = relaxation.tableau!.weights(fractions).flatMap((sum) => derive(sum) ?? []);
            if (cuts.length === 0) return;
            relaxation.tableau!.add(cuts);
            added += cuts.length;
            program = { ...program, constraints: [...program.constraints, ...cuts] };
          }
        });
      }),
      { seed: 6, numRuns: 600 },
    );
    expect(added).toBeGreaterThan(50);
  });
});
