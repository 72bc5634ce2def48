import { neighbourhood, pricing } from "./cores";
import { tighten } from "./cutting";
import { dive } from "./dive";
import type { Engine, Solution, SolveOptions } from "./engine";
import type { Incumbent } from "./incumbent";
import { bestCorner, hasFractions, objectiveOf, rounded, type Program } from "./program";
import { reduce, type Reduction } from "./reduce";

/** The first core's width, as a share of the average gain of a variable. */
const FIRST_WIDTH = 0.04;
const WIDENING = 4;
const MOST_PROBES = 4;
/** A core up to this much wider than planned is worth taking at once, if it can finish the proof. */
const STRETCH = 10;
/**
 * Where space alone binds, 65 to 100% of the first fractions give a cut. Where weight does, fewer
 * do, and the cores may hold no point: so a plan is secured first, and at worst they are skipped.
 */
const SURE_YIELD = 0.6;
const LEAST_YIELD = 0.25;

export interface Search {
  readonly engine: Engine;
  readonly best: Incumbent;
  readonly secondsLeft: () => number;
  /** What is left of the nodes that the engine may search. */
  readonly work: { nodes: number };
  /** Takes a bound on the program in hand, after any better point has gone to `best`. */
  readonly report: (bound: number) => void;
}

/**
 * Cuts bring the bound close to the optimum. The prices that come with it then confine all points
 * near that bound to a small core, which is widened until it must hold the optimum.
 */
export function searchRegion(region: Program, search: Search): void {
  const { engine, best, secondsLeft } = search;
  const reduction = reduce(region);
  if (!reduction || reduction.program.constraints.length === 0) {
    solveReduced(reduction, "full", search);
    return;
  }
  const { program, offset } = reduction;
  const tightened = tighten(program, engine, secondsLeft, (bound) => best.settles(bound + offset));
  if (typeof tightened === "string") {
    solveReduced(tightened === "stopped" ? reduction : undefined, "full", search);
    return;
  }

  const prices = pricing(program, tightened);
  const top = prices.bound + offset;
  let bound = top;
  const report = (lower = bound): void => {
    bound = Math.min(bound, lower);
    search.report(bound);
  };
  const offer = (values?: Float64Array): void => {
    if (values) best.offer(reduction.expand(values));
    report();
  };
  const isOpen = (): boolean => !best.settles(bound) && secondsLeft() > 0 && search.work.nodes > 0;
  /** Tells whether the core was searched to its end. */
  const searchCore = (widest: number, effort: SolveOptions["effort"]): boolean => {
    const outside = Math.max(top - widest, best.bar);
    const inside = solveReduced(reduce(prices.core(top - outside), reduction), effort, {
      ...search,
      report: (ofCore) => {
        report(Math.max(ofCore, outside));
      },
    });
    return best.settles(inside);
  };

  offer(rounded(program, tightened.values));
  if (hasFractions(program)) {
    if (isOpen()) searchCore(Infinity, "full");
    return;
  }
  const { cutYield = 1 } = tightened;
  if ((cutYield < SURE_YIELD || !engine.hasHeuristics) && isOpen()) {
    offer(dive(program, engine, secondsLeft));
  }
  let width = Math.max(best.step, FIRST_WIDTH * averageGain(program));
  for (let probe = 0; probe < MOST_PROBES && cutYield >= LEAST_YIELD && isOpen(); probe++) {
    const finishes = top - best.bar < STRETCH * width;
    if (!searchCore(finishes ? Infinity : width, "probe")) break;
    width *= WIDENING;
  }
  if (!engine.hasHeuristics && isOpen()) {
    const near = reduce(neighbourhood(program, tightened.values), reduction);
    // A neighbourhood's bound says nothing of the points outside it.
    solveReduced(near, "probe", {
      ...search,
      report: () => {
        report();
      },
    });
  }
  if (isOpen()) searchCore(Infinity, "full");
}

/** Has the engine search a program, or none where it has no point. Gives the bound that it reports. */
function solveReduced(
  reduction: Reduction | undefined,
  effort: SolveOptions["effort"],
  { engine, best, secondsLeft, work, report }: Search,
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
    firstOnly: best.takesFirst,
    onProgress: take,
  });
  work.nodes -= Math.max(1, solution.nodes ?? 0);
  return take(solution);
}

function averageGain({ variables }: Program): number {
  return variables.reduce((total, { gain }) => total + Math.abs(gain), 0) / variables.length;
}
