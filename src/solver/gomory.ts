import { evaluate, NOISE, type Constraint, type Program, type Term } from "./program";

/** A side that is nearly whole gives a cut that magnifies any rounding error. */
const LEAST_FRACTION = 0.01;
/** Far above the rounding error in a cut's side, and far below a step. */
const SAFETY = 0.01;
const SCALES = [1, 2, 3, 4, 6, 8, 12];

/** A constraint that every whole point keeps and the vertex breaks. */
export interface Cut extends Constraint {
  /** Its distance from the vertex. */
  readonly depth: number;
  /** The length of its coefficients. */
  readonly norm: number;
}

/** A variable or a row, measured from its nearer end: as bound + sign × distance. */
interface End {
  readonly bound: number;
  readonly sign: number;
}

/**
 * Derives Gomory's mixed-integer cuts at a vertex of a reduced program with no fractions. Any weights
 * give a valid cut, so an error in them costs strength only. Only cuts that come out in small whole
 * numbers are kept: those are free of rounding error, and later cuts can build on them.
 */
export function cutsAt(
  program: Program,
  values: Float64Array,
): (weights: Float64Array) => Cut | undefined {
  const columns = program.variables.map((variable, i) => nearerEnd(variable, values[i] ?? 0));
  const rowEnds = new Map<Constraint, End>();
  const endOf = (row: Constraint): End => {
    const end = rowEnds.get(row) ?? nearerEnd(row, evaluate(row.terms, values));
    rowEnds.set(row, end);
    return end;
  };
  const sum = new Float64Array(columns.length);

  return (weights) => {
    const used = significant(weights).flatMap((index) => {
      const row = program.constraints[index];
      return row ? [{ row, end: endOf(row), weight: weights[index] ?? 0 }] : [];
    });
    // Σ weight × (terms − the row's value) = 0, rewritten in distances: Σ a × distance = side.
    let side = 0;
    sum.fill(0);
    for (const { row, end, weight } of used) {
      addTo(sum, weight, row.terms);
      side += weight * end.bound;
    }
    for (let i = 0; i < sum.length; i++) side -= (sum[i] ?? 0) * (columns[i]?.bound ?? 0);
    const fraction = side - Math.floor(side);
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) return undefined;

    // The cut is Σ strength × distance ≥ 1. It takes the place of the sum, in the variables again.
    let least = 1;
    for (let i = 0; i < sum.length; i++) {
      const end = columns[i];
      if (sum[i] === 0 || !end) continue;
      sum[i] = end.sign * strength(end.sign * (sum[i] ?? 0), fraction);
      least += (sum[i] ?? 0) * end.bound;
    }
    for (const { row, end, weight } of used) {
      if (row.lower === row.upper) continue;
      if (!hasWholeSlack(row)) return undefined;
      const coefficient = end.sign * strength(-end.sign * weight, fraction);
      if (coefficient !== 0) addTo(sum, coefficient, row.terms);
      least += coefficient * end.bound;
    }
    return inWholeNumbers(sum, least, program, values);
  };
}

function nearerEnd({ lower, upper }: Pick<Constraint, "lower" | "upper">, value: number): End {
  return upper - value < value - lower ? { bound: upper, sign: -1 } : { bound: lower, sign: 1 };
}

function significant(dense: Float64Array): number[] {
  const indexes: number[] = [];
  for (let i = 0; i < dense.length; i++) if (Math.abs(dense[i] ?? 0) >= NOISE) indexes.push(i);
  return indexes;
}

function addTo(dense: Float64Array, factor: number, terms: readonly Term[]): void {
  for (const term of terms) dense[term[1]] = (dense[term[1]] ?? 0) + factor * term[0];
}

function hasWholeSlack({ terms, lower, upper }: Constraint): boolean {
  const whole = (value: number): boolean => value === Math.round(value);
  return whole(lower) && whole(upper) && terms.every((term) => whole(term[0]));
}

/** What one step of a whole distance does towards mending the side's fraction. */
function strength(coefficient: number, fraction: number): number {
  const own = coefficient - Math.floor(coefficient);
  return own <= fraction ? own / fraction : (1 - own) / (1 - fraction);
}

function inWholeNumbers(
  cut: Float64Array,
  least: number,
  { variables }: Program,
  values: Float64Array,
): Cut | undefined {
  const present = significant(cut);
  const error = (value: number): number => Math.abs(value - Math.round(value));
  const scale = SCALES.find((factor) =>
    present.every((i) => error(factor * (cut[i] ?? 0)) < NOISE),
  );
  if (scale === undefined) return undefined;

  // The side gives way by all that rounding the coefficients could take from their sum.
  let margin = SAFETY;
  for (let i = 0; i < cut.length; i++) {
    if (cut[i] !== 0) margin += error(scale * (cut[i] ?? 0)) * (variables[i]?.upper ?? 0);
  }
  const lower = Math.ceil(scale * least - margin);
  const terms = present.map((i): Term => [Math.round(scale * (cut[i] ?? 0)), i]);
  const norm = Math.sqrt(terms.reduce((squares, term) => squares + term[0] * term[0], 0));
  const depth = (lower - evaluate(terms, values)) / norm;
  return norm > 0 && depth > 1e-3
    ? { name: "cut", terms, lower, upper: Infinity, depth, norm }
    : undefined;
}
