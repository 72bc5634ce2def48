import type { Constraint, Program, Variable } from "./program";

export type EngineName = "highs" | "glpk";
export type EngineLoader = (name: EngineName) => Promise<Engine>;

/** Its calls block until they are done, so they belong in a worker. */
export interface Engine {
  /** Whether it has ways to find good points besides branching. If not, the search lends a hand. */
  readonly hasHeuristics: boolean;
  /** Branch and bound. */
  solve(program: Program, options: SolveOptions): Solution;
  /** Lends `use` the linear program that is left when no variable need be whole. */
  withRelaxation<T>(program: Program, use: (relaxation: Relaxation) => T): T;
}

export interface SolveOptions {
  readonly seconds: number;
  /** It may stop once the objective is this near the bound, in the objective's own units. */
  readonly slack: number;
  /** A probe gives up early, and a full search goes on until it has a proof or no time. */
  readonly effort: "probe" | "full";
  /** It gives up after so many nodes, and so at the same point on every run. glpk.js cannot. */
  readonly nodes?: number;
  /** Only points above this matter, so the bound need not fall below it. An engine may ignore it. */
  readonly cutoff?: number;
  /** Called with each better point, and now and then as the bound falls. An engine may not. */
  readonly onProgress?: (solution: Solution) => void;
  /** It may stop once this holds: its progress can be enough for a caller that has a bound already. */
  readonly isSettled?: () => boolean;
}

export interface Solution {
  /** The best point found. Absent where none was. */
  readonly values?: Float64Array;
  /** No point does better. −Infinity proves that there is none, and Infinity says nothing. */
  readonly bound: number;
  /** The nodes that an engine searched, where it counts them. */
  readonly nodes?: number;
}

export interface Relaxation {
  solve(seconds: number): Vertex | "infeasible" | "stopped";
  setBounds(variable: number, lower: number, upper: number): void;
  /** Appends variables, which take the next indexes. The next solve goes on from the last vertex. */
  addVariables(columns: readonly Column[]): void;
  /** Absent where the engine does not show its tableau, which rules out cuts in a large program. */
  readonly tableau?: Tableau;
}

export interface Column {
  readonly variable: Pick<Variable, "lower" | "upper" | "gain">;
  /** No constraint comes twice. */
  readonly terms: readonly (readonly [coefficient: number, constraint: number])[];
}

export interface Vertex {
  readonly values: Float64Array;
  /** Per constraint: what the objective gains as its binding side rises by one. */
  readonly duals: Float64Array;
}

export interface Tableau {
  /** For each basic variable given, the weights on the constraints whose sum isolates it. */
  weights(variables: readonly number[]): Float64Array[];
  add(cuts: readonly Constraint[]): void;
}
