import type { Program } from "./program";

export type EngineName = "highs" | "glpk";
export type EngineLoader = (name: EngineName) => Promise<Engine>;

/** Both calls block until they are done, so they belong in a worker. */
export interface Engine {
  /** Branch and bound. */
  solve(program: Program, options: SolveOptions): Solution;
  /** The linear program that is left when no variable need be whole. */
  relax(program: Program, seconds: number): Relaxation;
}

export interface SolveOptions {
  readonly seconds: number;
  /** Stop once the objective is this near the bound, in the objective's own units. */
  readonly slack: number;
  /** A feasible point to improve on. An engine may ignore it. */
  readonly start?: Float64Array;
  /** Stop after so many nodes, which unlike a time limit is repeatable. An engine may ignore it. */
  readonly nodes?: number;
  /** Called with each better point, and now and then as the bound falls. An engine may not. */
  readonly onProgress?: (solution: Solution) => void;
}

export interface Solution {
  /** The best point found, its integers rounded. Absent where none was. */
  readonly values?: Float64Array;
  /** No point does better. −Infinity proves that there is none, and Infinity says nothing. */
  readonly bound: number;
}

export type Relaxation =
  | {
      readonly status: "optimal";
      readonly values: Float64Array;
      /** Per constraint: what the objective gains as its binding side rises by one. */
      readonly duals: Float64Array;
    }
  | { readonly status: "infeasible" | "stopped" };

export function rounded({ variables }: Program, values: ArrayLike<number>): Float64Array {
  return Float64Array.from(variables, ({ integer }, index) => {
    const value = values[index] ?? 0;
    return integer ? Math.round(value) + 0 : value;
  });
}
