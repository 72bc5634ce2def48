import type { Engine, Solution, SolveOptions } from "./engine";
import type { Incumbent } from "./incumbent";
import { bestCorner, objectiveOf } from "./program";
import type { Reduction } from "./reduce";

export interface Search {
  readonly engine: Engine;
  readonly best: Incumbent;
  readonly secondsLeft: () => number;
  /** What is left of the nodes that the engine may search. */
  readonly work: { nodes: number };
  /** Takes a bound on the program in hand, after any better point has gone to `best`. */
  readonly report: (bound: number) => void;
  /** Whether the bounds reported so far leave nothing to seek. */
  readonly isSettled: () => boolean;
}

/** Has the engine search a program, or none where it has no point. Gives the bound that it reports. */
export function solveReduced(
  reduction: Reduction | undefined,
  effort: SolveOptions["effort"],
  { engine, best, secondsLeft, work, report, isSettled }: Search,
): number {
  const { bar } = best;
  const offset = reduction?.offset ?? 0;
  const cutoff = bar - offset;
  const take = ({ values, bound }: Solution): number => {
    if (values && reduction) best.offer(reduction.expand(values));
    const inFull = bound <= cutoff ? Math.min(bar, bound + offset) : bound + offset;
    report(inFull);
    return inFull;
  };
  if (!reduction) return take({ bound: -Infinity });
  const { program } = reduction;
  if (program.constraints.length === 0) {
    const values = bestCorner(program);
    return take({ values, bound: objectiveOf(program, values) });
  }
  const solution = engine.solve(program, {
    seconds: secondsLeft(),
    slack: best.slackAt(best.values ? best.objective : offset),
    effort,
    nodes: work.nodes,
    cutoff,
    onProgress: take,
    isSettled,
  });
  work.nodes -= Math.max(1, solution.nodes ?? 0);
  return take(solution);
}
