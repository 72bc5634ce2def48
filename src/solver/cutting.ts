import type { Engine, Tableau, Vertex } from "./engine";
import { cutsAt, type Cut } from "./gomory";
import { EPSILON, evaluate, hasFractions, objectiveOf, offWhole, type Program } from "./program";
import { objectiveUnit } from "./scale";
import { withCuttable } from "./simplex/relaxation";

const MOST_ROUNDS = 25;
/** Rounds in a row that may fail to lower the bound. */
const PATIENCE = 3;
/** A larger program has more fractions to mend, so a round takes a batch per so many variables. */
const VARIABLES_PER_BATCH = 1200;
const CANDIDATES_PER_BATCH = 50;
const CUTS_PER_BATCH = 20;
/** The cosine above which two cuts say nearly the same. */
const TOO_PARALLEL = 0.99;

/** A vertex, with the program and cuts that its duals belong to. */
export interface Tightened extends Vertex {
  readonly program: Program;
  /** The share of the first fractions that gave a cut. Absent where none was tried. */
  readonly cutYield?: number;
}

/**
 * Solves the relaxation, and cuts its fractions away in rounds. What it overstates here is mostly
 * half a large box in an odd space, and a few rounds remove nearly all of that.
 */
export function tighten(
  program: Program,
  engine: Engine,
  secondsLeft: () => number,
  lowEnough: (bound: number) => boolean,
): Tightened | "infeasible" | "stopped" {
  const mostCuts = MOST_ROUNDS * CUTS_PER_BATCH * batchesFor(program.variables.length);
  return withCuttable(program, engine, mostCuts, (relaxation) => {
    const first = relaxation.solve(secondsLeft());
    if (typeof first === "string") return first;
    let best: Tightened = { ...first, program };
    if (hasFractions(program)) return best;
    const least = EPSILON * objectiveUnit(program);
    let stalled = 0;
    for (let round = 0; round < MOST_ROUNDS && stalled < PATIENCE; round++) {
      const bound = objectiveOf(program, best.values);
      if (!relaxation.tableau || lowEnough(bound)) break;
      const { cuts, tried } = candidateCuts(best, relaxation.tableau);
      if (round === 0 && tried > 0) best = { ...best, cutYield: cuts.length / tried };
      if (cuts.length === 0) break;
      const chosen = deepestDistinct(cuts, program.variables.length);
      relaxation.tableau.add(chosen);
      const constraints = [...best.program.constraints, ...chosen];
      const next = relaxation.solve(secondsLeft());
      if (next === "infeasible") return next;
      if (next === "stopped") break;
      stalled = objectiveOf(program, next.values) < bound - least ? 0 : stalled + 1;
      best = { ...best, ...next, program: { ...program, constraints } };
    }
    return best;
  });
}

function batchesFor(variableCount: number): number {
  return Math.ceil(variableCount / VARIABLES_PER_BATCH);
}

function candidateCuts(
  { program, values }: Tightened,
  tableau: Tableau,
): { cuts: Cut[]; tried: number } {
  const off = (variable: number): number => offWhole(values[variable] ?? 0);
  const fractional = [...values.keys()]
    .filter((variable) => off(variable) > 0.02)
    .sort((a, b) => off(b) - off(a))
    .slice(0, CANDIDATES_PER_BATCH * batchesFor(values.length));
  if (fractional.length === 0) return { cuts: [], tried: 0 };
  const derive = cutsAt(program, values);
  const cuts = tableau.weights(fractional).flatMap((weights) => derive(weights) ?? []);
  return { cuts, tried: fractional.length };
}

function deepestDistinct(cuts: Cut[], variableCount: number): Cut[] {
  const chosen: Cut[] = [];
  const dense = new Float64Array(variableCount);
  for (const cut of cuts.sort((a, b) => b.depth - a.depth)) {
    if (chosen.length === CUTS_PER_BATCH * batchesFor(variableCount)) break;
    dense.fill(0);
    for (const term of cut.terms) dense[term[1]] = term[0];
    const distinct = chosen.every(
      (other) => evaluate(other.terms, dense) < TOO_PARALLEL * cut.norm * other.norm,
    );
    if (distinct) chosen.push(cut);
  }
  return chosen;
}
