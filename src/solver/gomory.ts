import { evaluate, type Constraint, type Program, type Term } from "./program";

/** Weights and coefficients this small are the residue of a factorisation. */
const NOISE = 1e-9;
/** A side that is nearly whole gives a cut that magnifies any rounding error. */
const LEAST_FRACTION = 0.01;
/** Far above the rounding error in a cut's side, and far below a step. */
const SAFETY = 0.01;
const SCALES = [1, 2, 3, 4, 6];

/** A constraint that every whole point keeps and the vertex breaks. */
export interface Cut extends Constraint {
  /** Its distance from the vertex. */
  readonly depth: number;
  /** The length of its coefficients. */
  readonly norm: number;
}

/**
 * Derives Gomory's mixed-integer cuts at a vertex of a reduced program. Any weights give a valid cut, so an error in
 * them costs strength only. Only cuts that come out in small whole numbers are kept: those are
 * free of rounding error, and later cuts can build on them.
 */
export function cutsAt(
  { variables, constraints }: Program,
  values: Float64Array,
): (weights: Float64Array) => Cut | undefined {
  // Variables and rows are each measured from their nearer bound: as bound + sign × distance.
  const nearer = ({ lower, upper }: Pick<Constraint, "lower" | "upper">, value: number): End =>
    upper - value < value - lower ? { bound: upper, sign: -1 } : { bound: lower, sign: 1 };
  const columns = variables.map((variable, index) => nearer(variable, values[index] ?? 0));
  const rows = constraints.map((row) => ({ row, ...nearer(row, evaluate(row.terms, values)) }));
  const sum = new Float64Array(variables.length);
  const cut = new Float64Array(variables.length);

  return (weights) => {
    // Σ weight × (terms − the row's value) = 0, rewritten in distances: Σ a × distance = side.
    const used: (Row & { readonly weight: number })[] = [];
    let side = 0;
    sum.fill(0);
    rows.forEach((entry, index) => {
      const weight = weights[index] ?? 0;
      if (Math.abs(weight) < NOISE) return;
      used.push({ ...entry, weight });
      addTo(sum, weight, entry.row.terms);
      side += weight * entry.bound;
    });
    columns.forEach(({ bound }, index) => (side -= (sum[index] ?? 0) * bound));
    const fraction = side - Math.floor(side);
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) return undefined;

    // The cut is Σ strength × distance ≥ 1, here turned back into the variables.
    let least = 1;
    columns.forEach(({ bound, sign }, index) => {
      const coefficient = sign * wholeStrength(sign * (sum[index] ?? 0), fraction);
      cut[index] = coefficient;
      least += coefficient * bound;
    });
    for (const { row, bound, sign, weight } of used) {
      if (row.lower === row.upper) continue;
      if (!hasWholeSlack(row)) return undefined;
      const coefficient = sign * wholeStrength(-sign * weight, fraction);
      addTo(cut, coefficient, row.terms);
      least += coefficient * bound;
    }
    return inWholeNumbers(cut, least, variables, values);
  };
}

interface End {
  readonly bound: number;
  readonly sign: number;
}

interface Row extends End {
  readonly row: Constraint;
}

function addTo(dense: Float64Array, factor: number, terms: readonly Term[]): void {
  for (const term of terms) dense[term[1]] = (dense[term[1]] ?? 0) + factor * term[0];
}

function hasWholeSlack({ terms, lower, upper }: Constraint): boolean {
  const whole = (value: number): boolean => value === Math.round(value);
  return whole(lower) && whole(upper) && terms.every((term) => whole(term[0]));
}

/** What one step of a whole distance does towards mending the side's fraction. */
function wholeStrength(coefficient: number, fraction: number): number {
  const own = coefficient - Math.floor(coefficient);
  return own <= fraction ? own / fraction : (1 - own) / (1 - fraction);
}

function inWholeNumbers(
  cut: Float64Array,
  least: number,
  variables: Program["variables"],
  values: Float64Array,
): Cut | undefined {
  const scale = SCALES.find((factor) =>
    cut.every((value) => Math.abs(factor * value - Math.round(factor * value)) < NOISE),
  );
  if (scale === undefined) return undefined;
  const terms: Term[] = [];
  let squares = 0;
  let margin = 0;
  cut.forEach((value, variable) => {
    const coefficient = Math.round(scale * value);
    if (coefficient !== 0) terms.push([coefficient, variable]);
    squares += coefficient ** 2;
    // The side gives way by all that the rounding could have taken from the sum.
    margin += Math.abs(scale * value - coefficient) * (variables[variable]?.upper ?? 0);
  });
  const lower = Math.ceil(scale * least - margin - SAFETY);
  const norm = Math.sqrt(squares);
  const depth = (lower - evaluate(terms, values)) / norm;
  return norm > 0 && depth > 1e-3
    ? { name: "cut", terms, lower, upper: Infinity, depth, norm }
    : undefined;
}
