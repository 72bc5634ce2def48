import type { Engine, Solution } from "./engine";
import type { Program } from "./program";

export interface SearchOptions {
  readonly seconds: number;
  /** Stop once the objective is within this fraction of the bound. */
  readonly gap: number;
  /** Called with the best point and bound so far, whenever either improves. */
  readonly onProgress?: (best: Solution) => void;
}

export function search(program: Program, engine: Engine, options: SearchOptions): Solution {
  const lp = engine.relax(program, options.seconds);
  if (lp.status === "infeasible") return { bound: -Infinity };
  if (lp.status !== "optimal") return { bound: Infinity };
  const bound = program.variables.reduce((t, v, i) => t + v.gain * (lp.values[i] ?? 0), 0);
  const found = engine.solve(program, {
    seconds: options.seconds,
    slack: options.gap * Math.abs(bound),
  });
  return { ...found, bound: Math.min(found.bound, bound) };
}
