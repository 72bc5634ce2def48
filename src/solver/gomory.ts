import { at } from "../common/lists";
import { evaluate, NOISE, offWhole, type Constraint, type Program, type Term } from "./program";

/** A side that is nearly whole gives a cut that magnifies any rounding error. */
const LEAST_FRACTION = 0.01;
/** Far above the rounding error in a cut's side, and far below a step. */
const SAFETY = 0.01;
const SCALES = [1, 2, 3, 4, 6, 8, 12];
/** Where a sum gives no cut in small whole numbers, a multiple of it often does. */
const MULTIPLES = [1, 2, 3];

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

/** What every cut at one vertex needs to know of a constraint. */
interface Row extends End {
  readonly terms: readonly Term[];
  /** What its sum lacks of its bound, with every variable at its nearer end. */
  readonly lack: number;
  readonly slack: "none" | "whole" | "fraction";
}

/** A constraint in a sum of them. */
interface Part {
  readonly row: Row;
  readonly weight: number;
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
  const corner = new Float64Array(columns.map(({ bound }) => bound));
  const rows = new Array<Row | undefined>(program.constraints.length);
  const rowAt = (index: number): Row =>
    (rows[index] ??= rowOf(at(program.constraints, index), values, corner));
  const sum = new Float64Array(columns.length);

  const cutOf = (parts: readonly Part[], multiple: number): Cut | undefined => {
    // Σ weight × (terms − the row's value) = 0, rewritten in distances: Σ a × distance = side.
    let side = 0;
    for (const { row, weight } of parts) side += multiple * weight * row.lack;
    const fraction = side - Math.floor(side);
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) return undefined;

    // The cut is Σ strength × distance ≥ 1. Most that are untidy show it in the rows' own strengths.
    const ofRows = parts.map(({ row: { sign, slack }, weight }) =>
      slack === "none" ? 0 : sign * strength(-sign * multiple * weight, fraction),
    );
    if (scaleToWhole(ofRows) === undefined) return undefined;

    sum.fill(0);
    for (const { row, weight } of parts) addTo(sum, multiple * weight, row.terms);
    // The cut takes the place of the sum, in the variables again.
    let least = 1;
    for (let i = 0; i < sum.length; i++) {
      const end = columns[i];
      if (sum[i] === 0 || !end) continue;
      sum[i] = end.sign * strength(end.sign * (sum[i] ?? 0), fraction);
      least += (sum[i] ?? 0) * end.bound;
    }
    parts.forEach(({ row }, index) => {
      const coefficient = ofRows[index] ?? 0;
      if (coefficient !== 0) addTo(sum, coefficient, row.terms);
      least += coefficient * row.bound;
    });
    return inWholeNumbers(sum, least, program, values);
  };

  return (weights) => {
    const parts = significant(weights).map((i) => ({ row: rowAt(i), weight: weights[i] ?? 0 }));
    if (parts.some(({ row }) => row.slack === "fraction")) return undefined;
    let cut: Cut | undefined;
    for (const multiple of MULTIPLES) cut ??= cutOf(parts, multiple);
    return cut;
  };
}

function rowOf(constraint: Constraint, values: Float64Array, corner: Float64Array): Row {
  const { terms, lower, upper } = constraint;
  const { bound, sign } = nearerEnd(constraint, evaluate(terms, values));
  const slack = lower === upper ? "none" : hasWholeSlack(constraint) ? "whole" : "fraction";
  return { bound, sign, terms, lack: bound - evaluate(terms, corner), slack };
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

function scaleToWhole(numbers: readonly number[]): number | undefined {
  return SCALES.find((scale) => numbers.every((number) => offWhole(scale * number) < NOISE));
}

function inWholeNumbers(
  cut: Float64Array,
  least: number,
  { variables }: Program,
  values: Float64Array,
): Cut | undefined {
  const present = significant(cut);
  const scale = scaleToWhole(present.map((i) => cut[i] ?? 0));
  if (scale === undefined) return undefined;

  // The side gives way by all that rounding the coefficients could take from their sum.
  let margin = SAFETY;
  for (let i = 0; i < cut.length; i++) {
    if (cut[i] !== 0) margin += offWhole(scale * (cut[i] ?? 0)) * (variables[i]?.upper ?? 0);
  }
  const lower = Math.ceil(scale * least - margin);
  const terms = present.map((i): Term => [Math.round(scale * (cut[i] ?? 0)), i]);
  const norm = Math.sqrt(terms.reduce((squares, term) => squares + term[0] * term[0], 0));
  const depth = (lower - evaluate(terms, values)) / norm;
  return norm > 0 && depth > 1e-3
    ? { name: "cut", terms, lower, upper: Infinity, depth, norm }
    : undefined;
}
