import { commonDivisor } from "./divisors";
import {
  EPSILON,
  objectiveOf,
  type Constraint,
  type Program,
  type Term,
  type Variable,
} from "./program";

/** A smaller program with the same points. Its variables all start at 0. */
export interface Reduction {
  readonly program: Program;
  /** What the original's objective has beyond this one's. */
  readonly offset: number;
  expand(values: Float64Array): Float64Array;
  shrink(values: Float64Array): Float64Array;
}

const UNCHANGED: Omit<Reduction, "program"> = {
  offset: 0,
  expand: (values) => values,
  shrink: (values) => values,
};

/**
 * Turns constraints on one variable into bounds, and drops fixed variables and constraints that
 * cannot bind. Gives nothing where that already shows that there is no point. Where `original` is
 * itself in the variables of a reduction, pass that as `outer`, and the result leads all the way back.
 */
export function reduce(
  original: Program,
  outer: Omit<Reduction, "program"> = UNCHANGED,
): Reduction | undefined {
  const lower = Float64Array.from(original.variables, (variable) => variable.lower);
  const upper = Float64Array.from(original.variables, (variable) => variable.upper);
  let rows = original.constraints;
  for (let before = Infinity; rows.length < before;) {
    before = rows.length;
    const binding = bindingRows(rows, lower, upper);
    if (!binding) return undefined;
    rows = binding;
  }

  const variables: Variable[] = [];
  const kept: number[] = [];
  const position = new Int32Array(lower.length).fill(-1);
  original.variables.forEach((variable, index) => {
    const range = (upper[index] ?? 0) - (lower[index] ?? 0);
    if (range === 0) return;
    position[index] = kept.push(index) - 1;
    variables.push({ ...variable, lower: 0, upper: range });
  });
  const constraints = rows.map((row) => inLowestTerms(shifted(row, lower, position)));
  if (constraints.some((row) => row.lower > row.upper)) return undefined;
  return {
    program: { variables, constraints },
    offset: outer.offset + objectiveOf(original, lower),
    expand: (values) =>
      outer.expand(lower.map((start, index) => start + (values[position[index] ?? -1] ?? 0))),
    shrink(values) {
      const inOriginal = outer.shrink(values);
      return Float64Array.from(kept, (index) => (inOriginal[index] ?? 0) - (lower[index] ?? 0));
    },
  };
}

/** One pass, which tightens `lower` and `upper` in place. */
function bindingRows(
  rows: readonly Constraint[],
  lower: Float64Array,
  upper: Float64Array,
): Constraint[] | undefined {
  const binding: Constraint[] = [];
  for (const row of rows) {
    let least = 0;
    let most = 0;
    let freeCount = 0;
    let free: Term | undefined;
    for (const term of row.terms) {
      const atLower = term[0] * (lower[term[1]] ?? 0);
      const atUpper = term[0] * (upper[term[1]] ?? 0);
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
      if (atLower !== atUpper) {
        freeCount++;
        free = term;
      }
    }
    if (least > row.upper + EPSILON || most < row.lower - EPSILON) return undefined;
    if (least >= row.lower - EPSILON && most <= row.upper + EPSILON) continue;
    if (freeCount > 1 || !free) {
      binding.push(row);
      continue;
    }
    // The steps that the one free variable must give up at the row's low end, and at its high end.
    const [coefficient, variable] = free;
    const steps = (excess: number): number =>
      Math.max(0, Math.ceil((excess - EPSILON) / Math.abs(coefficient)));
    const [low, high] = [steps(row.lower - least), steps(most - row.upper)];
    const from = (lower[variable] ?? 0) + (coefficient > 0 ? low : high);
    const to = (upper[variable] ?? 0) - (coefficient > 0 ? high : low);
    if (from > to) return undefined;
    lower[variable] = from;
    upper[variable] = to;
  }
  return binding;
}

function shifted(row: Constraint, lower: Float64Array, position: Int32Array): Constraint {
  const terms: Term[] = [];
  let constant = 0;
  for (const term of row.terms) {
    constant += term[0] * (lower[term[1]] ?? 0);
    const kept = position[term[1]] ?? -1;
    if (kept >= 0) terms.push([term[0], kept]);
  }
  return { name: row.name, terms, lower: row.lower - constant, upper: row.upper - constant };
}

/** With whole coefficients the sides can be rounded inwards, and cuts can count on whole slacks. */
function inLowestTerms(row: Constraint): Constraint {
  const divisor = commonDivisor(row.terms.map((term) => term[0]));
  if (divisor === undefined) return row;
  return {
    name: row.name,
    terms:
      divisor === 1
        ? row.terms
        : row.terms.map(([a, variable]) => [Math.round(a / divisor), variable]),
    lower: Math.ceil((row.lower - EPSILON) / divisor),
    upper: Math.floor((row.upper + EPSILON) / divisor),
  };
}
