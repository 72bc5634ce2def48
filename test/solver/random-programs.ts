import fc from "fast-check";
import { ProgramBuilder, satisfies, type Program, type Term } from "../../src/solver/program";

const VARIABLES = 5;

const row = fc.record({
  coefficients: fc.array(fc.constantFrom(0, 0, 1, 1, 2, 2, 3, 2.25, -1, -2, 1 / 3), {
    minLength: VARIABLES + 1,
    maxLength: VARIABLES + 1,
  }),
  upper: fc.integer({ min: 0, max: 14 }),
  width: fc.constantFrom(Infinity, Infinity, Infinity, 6, 0),
});

/** Small enough to enumerate, with a switch, equations, and fractions both tidy and not. */
export const smallPrograms: fc.Arbitrary<Program> = fc
  .record({
    variables: fc.array(
      fc.record({
        lower: fc.constantFrom(0, 0, 0, 1),
        range: fc.integer({ min: 0, max: 4 }),
        gain: fc.oneof(fc.integer({ min: -20, max: 90 }), fc.constantFrom(0, 12.5, 100 / 3)),
      }),
      { minLength: VARIABLES, maxLength: VARIABLES },
    ),
    rows: fc.array(row, { maxLength: 4 }),
  })
  .map(({ variables, rows }) => {
    const builder = new ProgramBuilder();
    const objective = variables.map(({ lower, range, gain }, index): Term => [
      gain,
      builder.integer(`x${index}`, lower, lower + range),
    ]);
    builder.switch("switch");
    for (const { coefficients, upper, width } of rows) {
      const terms = coefficients.map((coefficient, index): Term => [coefficient, index]);
      builder.between("row", upper - width, terms, upper);
    }
    return builder.maximise(objective);
  });

export function allPoints(program: Program): Float64Array[] {
  let points: number[][] = [[]];
  for (const { lower, upper } of program.variables) {
    const values = Array.from({ length: upper - lower + 1 }, (_, step) => lower + step);
    points = points.flatMap((point) => values.map((value) => [...point, value]));
  }
  return points
    .filter((point) => satisfies(program, point))
    .map((point) => Float64Array.from(point));
}
