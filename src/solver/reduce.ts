import { commonDivisor } from "./divisors";
import {
  EPSILON,
  NOISE,
  objectiveOf,
  times,
  toleranceOf,
  type Constraint,
  type Program,
  type Term,
  type Variable,
} from "./program";
import { unitNear } from "./scale";

/** Whole coefficients larger than this would do an engine more harm than good. */
const LARGEST_WHOLE = 1e6;

/** A smaller program with the same points. Its variables all start at 0. */
export interface Reduction {
  readonly program: Program;
  /** What the original's objective has beyond this one's. */
  readonly offset: number;
  expand(values: Float64Array): Float64Array;
}

const UNCHANGED: Omit<Reduction, "program"> = {
  offset: 0,
  expand: (values) => values,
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
    const binding = bindingRows(rows, original.variables, lower, upper);
    if (!binding) return undefined;
    rows = binding;
  }

  const variables: Variable[] = [];
  const position = new Int32Array(lower.length).fill(-1);
  original.variables.forEach((variable, index) => {
    const range = (upper[index] ?? 0) - (lower[index] ?? 0);
    if (range === 0) return;
    position[index] = variables.push({ ...variable, lower: 0, upper: range }) - 1;
  });
  const constraints = rows.map((row) => inLowestTerms(shifted(row, lower, position), variables));
  if (constraints.some((row) => row.lower > row.upper)) return undefined;
  return {
    program: { variables, constraints },
    offset: outer.offset + objectiveOf(original, lower),
    expand: (values) =>
      outer.expand(lower.map((start, index) => start + (values[position[index] ?? -1] ?? 0))),
  };
}

/** One pass, which tightens `lower` and `upper` in place. */
function bindingRows(
  rows: readonly Constraint[],
  variables: readonly Variable[],
  lower: Float64Array,
  upper: Float64Array,
): Constraint[] | undefined {
  const binding: Constraint[] = [];
  for (const row of rows) {
    let least = 0;
    let most = 0;
    let largest = 0;
    let freeCount = 0;
    let free: Term | undefined;
    for (const term of row.terms) {
      const atLower = term[0] * (lower[term[1]] ?? 0);
      const atUpper = term[0] * (upper[term[1]] ?? 0);
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
      largest = Math.max(largest, Math.abs(term[0]));
      if (atLower !== atUpper) {
        freeCount++;
        free = term;
      }
    }
    const tolerance = EPSILON * unitNear(largest);
    if (least > row.upper + tolerance || most < row.lower - tolerance) return undefined;
    if (least >= row.lower - tolerance && most <= row.upper + tolerance) continue;
    if (freeCount > 1 || !free) {
      binding.push(row);
      continue;
    }
    // The steps that the one free variable must give up at the row's low end, and at its high end.
    const [coefficient, variable] = free;
    const isFraction = variables[variable]?.kind === "fraction";
    const steps = (excess: number): number =>
      Math.max(
        0,
        isFraction
          ? excess / Math.abs(coefficient)
          : Math.ceil((excess - tolerance) / Math.abs(coefficient)),
      );
    const [low, high] = [steps(row.lower - least), steps(most - row.upper)];
    const from = (lower[variable] ?? 0) + (coefficient > 0 ? low : high);
    const to = (upper[variable] ?? 0) - (coefficient > 0 ? high : low);
    if (from > to + EPSILON) return undefined;
    lower[variable] = Math.min(from, upper[variable] ?? 0);
    upper[variable] = to - from < NOISE ? (lower[variable] ?? 0) : to;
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
function inLowestTerms(row: Constraint, variables: readonly Variable[]): Constraint {
  const { name, terms, lower, upper } = row;
  const tolerance = toleranceOf(row);
  const isWholeRow = terms.every((term) => variables[term[1]]?.kind !== "fraction");
  const divisor = isWholeRow ? commonDivisor(terms.map((term) => term[0])) : undefined;
  if (divisor === undefined || terms.some((term) => Math.abs(term[0]) > LARGEST_WHOLE * divisor)) {
    const unit = tolerance / EPSILON;
    if (unit === 1) return row;
    return { name, terms: times(1 / unit, terms), lower: lower / unit, upper: upper / unit };
  }
  return {
    name,
    terms: divisor === 1 ? terms : terms.map((term) => [Math.round(term[0] / divisor), term[1]]),
    lower: Math.ceil((lower - tolerance) / divisor),
    upper: Math.floor((upper + tolerance) / divisor),
  };
}
