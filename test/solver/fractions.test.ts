import fc from "fast-check";
import { loadEngine } from "../../src/solver/engines";
import { lpText } from "../../src/solver/lp-format";
import { objectiveOf, ProgramBuilder, satisfies, wholeOnlyIn } from "../../src/solver/program";
import { search } from "../../src/solver/search";
import { smallPrograms } from "./random-programs";

describe.each(["highs", "glpk"] as const)("with %s", (name) => {
  test("with fractions, the search proves the best of the linear programs at every whole point", async () => {
    const [engine, referee] = [await loadEngine(name), await loadEngine("highs")];
    fc.assert(
      fc.property(smallPrograms, (whole) => {
        const program = wholeOnlyIn(whole, new Set([0, 5]));
        const { lower, upper } = program.variables[0];
        let best = -Infinity;
        referee.withRelaxation(program, (relaxation) => {
          for (let x = lower; x <= upper; x++) {
            for (const setting of [0, 1]) {
              relaxation.setBounds(0, x, x);
              relaxation.setBounds(5, setting, setting);
              const vertex = relaxation.solve(60);
              if (typeof vertex !== "string")
                best = Math.max(best, objectiveOf(program, vertex.values));
            }
          }
        });
        const { values, bound } = search(program, engine, { seconds: 60, gap: 0 });
        expect(bound).toBeCloseTo(best, 4);
        expect(values ? objectiveOf(program, values) : -Infinity).toBe(bound);
        if (values) expect(satisfies(program, values) && Number.isInteger(values[0])).toBe(true);
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  test.each([1, 1e-6, 25_000])(
    "a relaxation takes more variables, with gains times %s",
    async (scale) => {
      const builder = new ProgramBuilder();
      const x = builder.fraction("x", 0, 10);
      builder.atMost("room", [[1, x]], 4);
      (await loadEngine(name)).withRelaxation(builder.maximise([[3 * scale, x]]), (relaxation) => {
        expect(relaxation.solve(60)).toMatchObject({ values: Float64Array.of(4) });
        relaxation.addVariables([
          { variable: { lower: 0, upper: 1.5, gain: 8 * scale }, terms: [[2, 0]] },
        ]);
        expect(relaxation.solve(60)).toEqual({
          values: Float64Array.of(1, 1.5),
          duals: Float64Array.of(3 * scale),
        });
      });
    },
  );
});

test("the LP format lists only the whole variables as such", () => {
  const builder = new ProgramBuilder();
  builder.integer("slots", 0, 3);
  builder.fraction("boxes", 0, 2.5);
  expect(lpText(builder.maximise([]), "title")).toContain("Generals\n slots\nEnd");
});
