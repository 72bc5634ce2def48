import type { Constraint, Program } from "../../solver/program";
import { formulateOver, type Formulation, type Problem } from "../formulation";
import type { Flow } from "../routes/flows";
import { RouteColumns, type Prices } from "./columns";

/** A problem's program before it has any route. */
export interface Outline {
  readonly formulation: Formulation;
  /** Per network. */
  readonly columns: readonly RouteColumns[];
  /** The same, with no limit on the rules that count a market's boxes or the margin. */
  readonly ofSlots: Program;
}

/** Slots and boxes in fractions, and the prices that go with them. */
export interface Sketch {
  /** Of the outline's variables, by index. */
  readonly values: Float64Array;
  /** Per network: the routes in use, and others that are nearly as good. */
  readonly flows: readonly (readonly Flow[])[];
  readonly prices: readonly Prices[];
  /** What its slots and boxes earn. It meets the bound once the relaxation is solved. */
  readonly objective: number;
  /** No plan does better, on any routes. */
  readonly bound: number;
  /** The bound that these very prices prove, where earlier ones proved a lower. */
  readonly pricedBound: number;
}

export function outlineOf(problem: Problem): Outline {
  const formulation = formulateOver(problem, [], true);
  const { program, cargoes } = formulation;
  const columns = cargoes.map((cargo) => new RouteColumns(program, cargo));
  const constraints = [...program.constraints];
  const unlimited: Constraint = { name: "", terms: [], lower: -Infinity, upper: Infinity };
  for (const { rules } of columns) for (const rule of rules) constraints[rule] = unlimited;
  return { formulation, columns, ofSlots: { ...program, constraints } };
}
