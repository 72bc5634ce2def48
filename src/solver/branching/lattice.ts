import { at, groupBy, sum } from "../../common/lists";
import { isWholeSum, type Constraint, type Program, type Term, type Variable } from "../program";

/** An equation with no larger coefficient has whole points near any of its points. */
const EASY = 12;
const MOST_SIZES = 10;
const MOST_SWEEPS = 50;
/** Gives the equation's own direction a length, too small to matter. */
const TINY = 1e-9;

/**
 * Where cycles last 13.7, 16.25 and 20.3 days, few whole numbers of slots balance, and rounding one
 * at a time never meets them. Even with whole weeks, it only moves the fraction to another line of
 * the same cycle. These sums take few values along such an equation, so branching on them ends. They
 * have no sides: any sum with whole coefficients is whole, and none can be wrong.
 */
export function latticeDirections(program: Program): Constraint[] {
  return wholeEquations(program)
    .filter(({ terms }) => terms.some((term) => Math.abs(term[0]) > 1))
    .flatMap(({ terms }) => directionsOf(terms, program.variables))
    .filter((terms) => terms.length > 1)
    .map((terms) => ({ name: "direction", terms, lower: -Infinity, upper: Infinity }));
}

/** Those that few whole points keep. A variable with a coefficient of 1 can make up any rest. */
export function oddEquations(program: Program): Constraint[] {
  return wholeEquations(program).filter(
    ({ terms }) =>
      terms.some((term) => Math.abs(term[0]) > EASY) &&
      terms.every((term) => Math.abs(term[0]) > 1),
  );
}

function wholeEquations({ variables, constraints }: Program): Constraint[] {
  return constraints.filter(
    ({ terms, lower, upper }) => lower === upper && isWholeSum(terms, variables),
  );
}

function directionsOf(terms: readonly Term[], variables: readonly Variable[]): Term[][] {
  const groups = [...groupBy(terms, (term) => Math.abs(term[0]))];
  if (groups.length > MOST_SIZES) return [];
  const ranges = groups.map(([, group]) =>
    sum(group, ([, index]) => at(variables, index).upper - at(variables, index).lower),
  );
  const sizes = groups.map(([size]) => size);
  return thinDirections(sizes, ranges).map((direction) =>
    groups.flatMap(([, group], index) =>
      group
        .map(([coefficient, variable]): Term => [
          Math.sign(coefficient) * at(direction, index),
          variable,
        ])
        .filter(([coefficient]) => coefficient !== 0),
    ),
  );
}

/** A basis of the whole vectors, each shortened by the others, where `sizes` counts for no length. */
function thinDirections(sizes: readonly number[], ranges: readonly number[]): number[][] {
  type Vector = readonly number[];
  const dot = (a: Vector, b: Vector): number =>
    sum(ranges, (range, index) => range * range * at(a, index) * at(b, index));
  const product = (a: Vector, b: Vector): number =>
    dot(a, b) - ((1 - TINY) * dot(a, sizes) * dot(b, sizes)) / dot(sizes, sizes);
  const basis = sizes.map((_, row) => sizes.map((_, column) => Number(row === column)));
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    changed = false;
    for (const vector of basis) {
      for (const other of basis) {
        const share = vector === other ? 0 : product(vector, other) / product(other, other);
        if (!(Math.abs(share) > 0.501)) continue;
        other.forEach(
          (entry, index) => (vector[index] = at(vector, index) - Math.round(share) * entry),
        );
        changed = true;
      }
    }
  }
  return basis;
}
