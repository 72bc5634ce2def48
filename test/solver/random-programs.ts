import fc from "fast-check";
import {
  evaluate,
  objectiveOf,
  ProgramBuilder,
  satisfies,
  type Program,
  type Term,
} from "../../src/solver/program";

const VARIABLES = 5;

const row = fc.record({
  coefficients: fc.array(fc.constantFrom(0, 0, 1, 1, 2, 2, 3, 2.25, -1, -2, 1 / 3), {
    minLength: VARIABLES + 1,
    maxLength: VARIABLES + 1,
  }),
  upper: fc.integer({ min: 0, max: 14 }),
  width: fc.constantFrom(Infinity, Infinity, Infinity, 6, 0),
});

/** Small enough to enumerate, with a switch, lots, equations, and fractions both tidy and not. */
export const smallPrograms: fc.Arbitrary<Program> = fc
  .record({
    variables: fc.array(
      fc.record({
        lower: fc.constantFrom(0, 0, 0, 1),
        range: fc.integer({ min: 0, max: 4 }),
        isLots: fc.constantFrom(false, false, false, true),
        gain: fc.oneof(fc.integer({ min: -20, max: 90 }), fc.constantFrom(0, 12.5, 100 / 3)),
      }),
      { minLength: VARIABLES, maxLength: VARIABLES },
    ),
    rows: fc.array(row, { maxLength: 4 }),
  })
  .map(({ variables, rows }) => {
    const builder = new ProgramBuilder();
    const objective = variables.map(({ lower, range, isLots, gain }, index): Term => [
      gain,
      builder[isLots ? "lots" : "integer"](`x${index}`, lower, lower + range),
    ]);
    builder.switch("switch");
    for (const { coefficients, upper, width } of rows) {
      const terms = coefficients.map((coefficient, index): Term => [coefficient, index]);
      builder.between("row", upper - width, terms, upper);
    }
    return builder.maximise(objective);
  });

/** Few whole points keep their equation, as with cycles of odd lengths. */
export const balancedPrograms: fc.Arbitrary<Program> = fc
  .record({
    lines: fc.array(
      fc.record({
        days: fc.constantFrom(13.7, 16.25, 20.3, 9, 29.5, -13.7, -11.1, -16.25, -7),
        most: fc.integer({ min: 1, max: 9 }),
        gain: fc.integer({ min: -30, max: 90 }),
      }),
      { minLength: 4, maxLength: 4 },
    ),
    room: fc.integer({ min: 5, max: 30 }),
    known: fc.array(fc.nat(9), { minLength: 4, maxLength: 4 }),
  })
  .map(({ lines, room, known }) => {
    const builder = new ProgramBuilder();
    const slots = lines.map(({ most }, index) => builder.integer(`x${index}`, 0, most));
    const weighted = (weight: (line: (typeof lines)[number]) => number) =>
      lines.map((line, index): Term => [weight(line), slots[index]]);
    const days = weighted((line) => line.days);
    builder.equal("balance", days, evaluate(days, known));
    builder.atMost(
      "room",
      weighted(() => 1),
      room,
    );
    return builder.maximise(weighted((line) => line.gain));
  });

/** Too large to enumerate: boxes of two sizes and many weights, in slots that have a price. */
export const loadingPrograms: fc.Arbitrary<Program> = fc
  .record({
    boxes: fc.array(
      fc.record({
        teu: fc.constantFrom(1, 2),
        tonnes: fc.integer({ min: 40, max: 280 }),
        gain: fc.integer({ min: 50, max: 1500 }),
        most: fc.integer({ min: 1, max: 12 }),
        legs: fc.subarray([0, 1, 2, 3], { minLength: 1 }),
      }),
      { minLength: 10, maxLength: 20 },
    ),
    price: fc.integer({ min: 100, max: 900 }),
    money: fc.constantFrom(1, 1e-6, 25_400),
  })
  .map(({ boxes, price, money }) => {
    const builder = new ProgramBuilder();
    const slots = builder.integer("slots", 5, 60);
    const cargo = boxes.map((box) => ({ ...box, variable: builder.integer("boxes", 0, box.most) }));
    for (const leg of [0, 1, 2, 3]) {
      const aboard = cargo.filter(({ legs }) => legs.includes(leg));
      const space = aboard.map(({ teu, variable }): Term => [teu, variable]);
      const weight = aboard.map(({ tonnes, variable }): Term => [tonnes / 10, variable]);
      builder.atMost("space", [...space, [-1, slots]], 0);
      builder.atMost("weight", [...weight, [-10.5, slots]], 0);
    }
    const margin = cargo.map(({ gain, variable }): Term => [money * gain, variable]);
    return builder.maximise([...margin, [-money * price, slots]]);
  });

export function bestByEnumeration(program: Program): number {
  return Math.max(...allPoints(program).map((point) => objectiveOf(program, point)));
}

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
