import { unitNear } from "./scale";

/** A linear program that maximises, mostly in whole numbers. Variables are known by their index. */
export interface Program {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
}

/** Every bound is finite, so that no program is unbounded. */
export interface Variable {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  /** What one unit adds to the objective. */
  readonly gain: number;
  /**
   * A switch is a 0 or 1 that chooses between rules, and lots are whole numbers that move others in
   * large steps. The search settles those two first.
   */
  readonly kind: "whole" | "switch" | "lots" | "fraction";
}

export type Range = Pick<Variable, "lower" | "upper">;

export type Term = readonly [coefficient: number, variable: number];

/** lower ≤ Σ terms ≤ upper. An open side is infinite, and no variable comes twice. */
export interface Constraint {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
}

export function times(factor: number, terms: readonly Term[]): Term[] {
  return terms.map(([coefficient, variable]) => [factor * coefficient, variable]);
}

export function evaluate(terms: readonly Term[], values: ArrayLike<number>): number {
  let total = 0;
  // Taking a term apart by name would make this hottest of loops several times slower.
  for (const term of terms) total += term[0] * (values[term[1]] ?? 0);
  return total;
}

/** Rows or columns, end to end. */
export function packed(vectors: readonly (readonly Term[])[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const size = vectors.reduce((total, terms) => total + terms.length, 0);
  const starts = new Int32Array(vectors.length + 1);
  const indices = new Int32Array(size);
  const values = new Float64Array(size);
  let next = 0;
  vectors.forEach((terms, index) => {
    for (const term of terms) {
      values[next] = term[0];
      indices[next++] = term[1];
    }
    starts[index + 1] = next;
  });
  return { starts, indices, values };
}

export function objectiveOf({ variables }: Program, values: ArrayLike<number>): number {
  return variables.reduce((total, { gain }, index) => total + gain * (values[index] ?? 0), 0);
}

/** How far an engine's fractions may stray from a whole number, a bound or a side. */
export const EPSILON = 1e-6;

/** What a factorisation leaves of a zero. */
export const NOISE = 1e-9;

/** A row of money may be in millions or in dong, so it may stray in step with its coefficients. */
export function toleranceOf({ terms }: Constraint): number {
  let largest = 0;
  for (const term of terms) largest = Math.max(largest, Math.abs(term[0]));
  return EPSILON * unitNear(largest);
}

export function satisfies({ variables, constraints }: Program, values: ArrayLike<number>): boolean {
  const excess = (value: number, { lower, upper }: Variable | Constraint): number =>
    Math.max(lower - value, value - upper);
  return (
    variables.every((variable, index) => excess(values[index] ?? 0, variable) <= EPSILON) &&
    constraints.every((row) => {
      const over = excess(evaluate(row.terms, values), row);
      return over <= 0 || over <= toleranceOf(row);
    })
  );
}

export function offWhole(value: number): number {
  return Math.abs(value - Math.round(value));
}

export function isWhole(value: number): boolean {
  return offWhole(value) <= EPSILON;
}

/** Whether the sum is whole at every point. */
export function isWholeSum(terms: readonly Term[], variables: readonly Variable[]): boolean {
  return terms.every(
    (term) => Number.isInteger(term[0]) && variables[term[1]]?.kind !== "fraction",
  );
}

/** Takes out an engine's noise: whole variables become whole, and fractions keep their bounds. */
export function rounded({ variables }: Program, values: ArrayLike<number>): Float64Array {
  const point = new Float64Array(variables.length);
  variables.forEach(({ kind, lower, upper }, index) => {
    const value = values[index] ?? 0;
    const nearest = Math.round(value);
    const kept = kind === "fraction" && Math.abs(value - nearest) > NOISE ? value : nearest;
    // Adding 0 turns −0 into 0.
    point[index] = Math.min(upper, Math.max(lower, kept)) + 0;
  });
  return point;
}

export function hasFractions({ variables }: Program): boolean {
  return variables.some(({ kind }) => kind === "fraction");
}

/** The program in which only these variables need be whole. */
export function wholeOnlyIn(program: Program, whole: ReadonlySet<number>): Program {
  const variables = program.variables.map((variable, index): Variable =>
    whole.has(index) ? variable : { ...variable, kind: "fraction" },
  );
  return { ...program, variables };
}

/** The best point if there were no constraints. */
export function bestCorner({ variables }: Program): Float64Array {
  return Float64Array.from(variables, ({ gain, lower, upper }) => (gain > 0 ? upper : lower));
}

export function withRanges(program: Program, ranges: ReadonlyMap<number, Range>): Program {
  const variables = program.variables.map((variable, index) => {
    const range = ranges.get(index);
    return range ? { ...variable, lower: range.lower, upper: range.upper } : variable;
  });
  return { ...program, variables };
}

export function withFixed(program: Program, fixed: ReadonlyMap<number, number>): Program {
  const ranges = new Map<number, Range>();
  for (const [index, value] of fixed) ranges.set(index, { lower: value, upper: value });
  return withRanges(program, ranges);
}

export class ProgramBuilder {
  private readonly variables: Omit<Variable, "gain">[] = [];
  private readonly constraints: Constraint[] = [];

  integer(name: string, lower: number, upper: number): number {
    requireFinite(name, lower + upper);
    return this.variables.push({ name, lower, upper, kind: "whole" }) - 1;
  }

  fraction(name: string, lower: number, upper: number): number {
    requireFinite(name, lower + upper);
    return this.variables.push({ name, lower, upper, kind: "fraction" }) - 1;
  }

  switch(name: string): number {
    return this.variables.push({ name, lower: 0, upper: 1, kind: "switch" }) - 1;
  }

  lots(name: string, lower: number, upper: number): number {
    requireFinite(name, lower + upper);
    return this.variables.push({ name, lower, upper, kind: "lots" }) - 1;
  }

  atMost(name: string, terms: readonly Term[], upper: number): number {
    return this.between(name, -Infinity, terms, upper);
  }

  atLeast(name: string, terms: readonly Term[], lower: number): number {
    return this.between(name, lower, terms, Infinity);
  }

  equal(name: string, terms: readonly Term[], value: number): number {
    return this.between(name, value, terms, value);
  }

  /** Gives the index of the constraint. */
  between(name: string, lower: number, terms: readonly Term[], upper: number): number {
    requireFinite(name, Math.max(lower, 0) + Math.min(upper, 0));
    for (const [coefficient] of terms) requireFinite(name, coefficient);
    const present = terms.filter(([coefficient]) => coefficient !== 0);
    return this.constraints.push({ name, terms: present, lower, upper }) - 1;
  }

  maximise(objective: readonly Term[]): Program {
    const gains = new Map<number, number>();
    for (const [coefficient, variable] of objective) {
      requireFinite("the objective", coefficient);
      gains.set(variable, (gains.get(variable) ?? 0) + coefficient);
    }
    return {
      variables: this.variables.map((variable, index) => ({
        ...variable,
        gain: gains.get(index) ?? 0,
      })),
      constraints: this.constraints,
    };
  }
}

/** Given a NaN, HiGHS answers "optimal" and means nothing by it. */
function requireFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw new RangeError(`A number in ${name} is not finite`);
}
