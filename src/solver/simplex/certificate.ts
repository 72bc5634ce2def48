import type { Constraint } from "../program";

/** The ends of every variable, and then of every constraint's sum. */
export interface Ranges {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * The bound that these duals prove. It holds whatever they are, so no error in a tableau can make a
 * false proof. `gains` goes in as the objective, and comes out as the reduced gains.
 */
export function provenBound(
  constraints: readonly Constraint[],
  { lower, upper }: Ranges,
  duals: Float64Array,
  gains: Float64Array,
): number {
  const width = gains.length;
  let bound = 0;
  for (let i = 0; i < duals.length; i++) {
    const dual = duals[i] ?? 0;
    if (dual === 0) continue;
    bound += dual * ((dual > 0 ? upper : lower)[width + i] ?? 0);
    for (const term of constraints[i]?.terms ?? []) {
      gains[term[1]] = (gains[term[1]] ?? 0) - dual * term[0];
    }
  }
  for (let j = 0; j < width; j++) {
    const gain = gains[j] ?? 0;
    bound += gain * ((gain > 0 ? upper : lower)[j] ?? 0);
  }
  return bound;
}
