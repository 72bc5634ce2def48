import type { Tightened } from "./cutting";
import { EPSILON, type Program, type Range } from "./program";
import { objectiveUnit } from "./scale";

/** What the duals of a relaxation say about every point of the program. */
export interface Pricing {
  /** No point does better. It follows from the duals alone, so it holds even if they are off. */
  readonly bound: number;
  /** The program, confined to bounds that hold every point within `width` of `bound`. */
  core(width: number): Program;
  /** The cuts slow an engine down, which has its own. Plain branching needs them. */
  coreWithCuts(width: number): Program;
}

/** `program` is the one that was tightened: its constraints come first, and then the cuts. */
export function pricing(program: Program, tightened: Tightened): Pricing {
  const { constraints } = tightened.program;
  let bound = 0;
  const duals = tightened.duals.map((dual, row) => {
    const side = (dual > 0 ? constraints[row]?.upper : constraints[row]?.lower) ?? Infinity;
    if (!Number.isFinite(side)) return 0;
    bound += dual * side;
    return dual;
  });
  const reducedGains = reducedGainsAt(tightened.program, duals);
  program.variables.forEach(({ lower, upper }, index) => {
    const gain = reducedGains[index] ?? 0;
    bound += gain * (gain > 0 ? upper : lower);
  });

  const least = EPSILON * objectiveUnit(program);
  const coreOver = (rows: Program["constraints"], width: number): Program => ({
    variables: program.variables.map((variable, index) => {
      const gain = reducedGains[index] ?? 0;
      const reach = width / Math.abs(gain);
      const steps = variable.kind === "fraction" ? reach : Math.floor(reach + EPSILON);
      return confined(variable, gain, steps, least);
    }),
    constraints: rows.map((row, index) => {
      const dual = duals[index] ?? 0;
      return confined(row, dual, width / Math.abs(dual), least);
    }),
  });
  return {
    bound,
    core: (width) => coreOver(program.constraints, width),
    coreWithCuts: (width) => coreOver(constraints, width),
  };
}

/** Per variable: its gain, less the worth of what it takes from each constraint. */
export function reducedGainsAt(
  { variables, constraints }: Program,
  duals: Float64Array,
): Float64Array {
  const gains = new Float64Array(variables.map(({ gain }) => gain));
  constraints.forEach(({ terms }, row) => {
    const dual = duals[row] ?? 0;
    if (dual === 0) return;
    for (const term of terms) gains[term[1]] = (gains[term[1]] ?? 0) - dual * term[0];
  });
  return gains;
}

/** Each step away from the favoured end costs `price`, so only `reach` of them can be afforded. A price under `least` is noise. */
function confined<T extends Range>(range: T, price: number, reach: number, least: number): T {
  if (Math.abs(price) < least || reach >= range.upper - range.lower) return range;
  return price > 0
    ? { ...range, lower: range.upper - reach }
    : { ...range, upper: range.lower + reach };
}

/** The program near a vertex, where whole points are good and quickly found. */
export function neighbourhood(program: Program, values: Float64Array): Program {
  const variables = program.variables.map((variable, index) => {
    const value = values[index] ?? 0;
    // What earns nothing by itself is there to make the rest fit, and needs its whole range.
    if (variable.gain === 0) return variable;
    return {
      ...variable,
      lower: Math.max(variable.lower, Math.floor(value + EPSILON) - 1),
      upper: Math.min(variable.upper, Math.ceil(value - EPSILON) + 1),
    };
  });
  return { ...program, variables };
}
