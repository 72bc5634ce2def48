import type { Relaxation } from "../engine";
import { EPSILON, isWhole, rounded, satisfies, type Program, type Variable } from "../program";

/** The share of the fractions that one step rounds. Larger steps are quicker, and lose more. */
const LEAST_SHARE = 0.2;
/** From this many variables on, each relaxation takes so long that a step rounds all there are. */
const LARGE = 5000;

/** Finds a fair point: fractions are rounded down in batches, and the relaxation refills the room. */
export function dive(
  program: Program,
  relaxation: Relaxation,
  secondsLeft: () => number,
): Float64Array | undefined {
  const variables = [...program.variables];
  const apply = (changes: ReadonlyMap<number, Variable | undefined>): void => {
    for (const [index, variable] of changes) {
      if (!variable) continue;
      variables[index] = variable;
      relaxation.setBounds(index, variable.lower, variable.upper);
    }
  };

  const share = Math.min(1, Math.max(LEAST_SHARE, variables.length / LARGE));
  // What is left if the time runs out first.
  let roundedDown: Float64Array | undefined;
  let vertex = relaxation.solve(secondsLeft());
  while (typeof vertex !== "string" && secondsLeft() > 0) {
    const fractional = [...vertex.values.entries()]
      .filter(([, value]) => !isWhole(value))
      .sort(([, a], [, b]) => (a % 1) - (b % 1));
    if (fractional.length === 0) return rounded(program, vertex.values);
    const floors = vertex.values.map((value) => Math.floor(value + EPSILON));
    if (satisfies(program, floors)) roundedDown = floors;

    const tryRounding = (count: number, side: "lower" | "upper"): typeof vertex => {
      const batch = fractional.slice(0, count);
      const before = new Map(batch.map(([index]) => [index, variables[index]]));
      const round = side === "upper" ? Math.floor : Math.ceil;
      apply(
        new Map(
          batch.map(([index, value]) => {
            const variable = variables[index];
            return [index, variable && { ...variable, [side]: round(value) }];
          }),
        ),
      );
      const result = relaxation.solve(secondsLeft());
      if (result === "infeasible") apply(before);
      return result;
    };
    vertex = "infeasible";
    let count = Math.ceil(share * fractional.length);
    for (; vertex === "infeasible" && count > 0; count >>= 1) vertex = tryRounding(count, "upper");
    if (vertex === "infeasible") vertex = tryRounding(1, "lower");
  }
  return roundedDown;
}
