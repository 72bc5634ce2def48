import type { Program } from "./program";

/** The engines' tolerances, and ours, suit numbers between these two. */
const SMALLEST = 1;
const LARGEST = 2 ** 14;
/** About a box's margin in dollars. */
const IDEAL = 2 ** 9;

/** What to count in, so that numbers of this size suit an engine. A power of two loses no digit. */
export function unitNear(size: number): number {
  if (size === 0 || (size >= SMALLEST && size <= LARGEST)) return 1;
  return 2 ** Math.round(Math.log2(size / IDEAL));
}

/** The median size of the gains that are not 0, which one forbidding price does not sway. */
export function typicalGain({ variables }: Program): number {
  const sizes = new Float64Array(variables.length);
  let count = 0;
  for (const { gain } of variables) if (gain !== 0) sizes[count++] = Math.abs(gain);
  return count === 0 ? 1 : (sizes.subarray(0, count).sort()[count >> 1] ?? 1);
}

/** What an engine counts the objective in. */
export function objectiveUnit(program: Program): number {
  return unitNear(typicalGain(program));
}
