import { oddEquations } from "./branching/lattice";
import { Branching } from "./branching";
import { neighbourhood, pricing, type Pricing } from "./cores";
import { tighten, type Tightened } from "./cutting";
import { solveReduced, type Search } from "./engine-search";
import { hasFractions, rounded, type Program } from "./program";
import { reduce, type Reduction } from "./reduce";
import { Rounding } from "./rounding";

/** The first core's width, as a share of the average gain of a variable. */
const FIRST_WIDTH = 0.02;
const WIDENING = 4;
/** The last of them holds every point that is left. */
const MOST_CORES = 5;
/** A core up to this much wider than planned is worth taking at once, if it can finish the proof. */
const STRETCH = 4;
/** For all the cores of a region together: about a fifth of a second. */
const BRANCHING_WORK = 3e7;
/** With fractions it grows with rows times columns, as the engine's own time does. */
const WORK_PER_ENTRY = 200;
/** Up to so many variables, a proof is near even where cuts fail. */
const SMALL = 300;
/**
 * Where space alone binds, most of the first fractions give a cut. Where weight does, few
 * do, and the cores may hold no point: so a plan is secured first, and at worst they are skipped.
 */
const SURE_YIELD = 0.6;
const LEAST_YIELD = 0.25;

/** Starts on a region. Gives nothing where it has no point, or there was nothing to prepare. */
export function openRegion(
  reduction: Reduction | undefined,
  search: Search,
): RegionSearch | undefined {
  const { engine, best, secondsLeft } = search;
  if (!reduction || reduction.program.constraints.length === 0) {
    solveReduced(reduction, "full", search);
    return undefined;
  }
  const { program, offset } = reduction;
  if (hasFractions(program) && settledByBranching(reduction, search)) return undefined;
  const tightened = tighten(program, engine, secondsLeft, (bound) => best.settles(bound + offset));
  if (typeof tightened !== "string") return new RegionSearch(reduction, tightened, search);
  solveReduced(tightened === "stopped" ? reduction : undefined, "full", search);
  return undefined;
}

/** With fractions there are no cuts and no small cores, but then few variables need be whole. */
function settledByBranching(reduction: Reduction, search: Search): boolean {
  const { variables, constraints } = reduction.program;
  const work = Math.max(BRANCHING_WORK, WORK_PER_ENTRY * variables.length * constraints.length);
  return new Branching(search, work).searchAbove(-Infinity, reduction) || search.isSettled();
}

/**
 * Cuts bring the bound close to the optimum. The prices that come with it then confine all points
 * near that bound to a small core, which is widened until it must hold the optimum.
 */
export class RegionSearch {
  private readonly prices: Pricing;
  private readonly rounding: Rounding;
  private readonly isSmall: boolean;
  /** The relaxation's bound, and the lowest one proven since. */
  private readonly top: number;
  private bound: number;
  private readonly branching: Branching;

  constructor(
    private readonly reduction: Reduction,
    private readonly tightened: Tightened,
    private readonly search: Search,
  ) {
    const { program, offset } = reduction;
    this.prices = pricing(program, tightened);
    this.rounding = new Rounding(program, search, () => this.isOpen);
    this.isSmall = program.variables.length <= SMALL;
    this.bound = this.top = this.prices.bound + offset;
    // On other programs, an engine that cuts by itself beats plain branching.
    const branchingPays = !search.engine.hasHeuristics || oddEquations(program).length > 0;
    const report = (bound: number): void => {
      this.report(bound);
    };
    this.branching = new Branching({ ...search, report }, branchingPays ? BRANCHING_WORK : 0);
  }

  get isOpen(): boolean {
    const { best, secondsLeft, work } = this.search;
    return !best.settles(this.bound) && secondsLeft() > 0 && work.nodes > 0;
  }

  /** Steps of bounded work, which settle most regions. */
  searchBriefly(): void {
    const { engine, best } = this.search;
    const { program } = this.reduction;
    const { values, cutYield = 1 } = this.tightened;
    this.offer(rounded(program, values));
    if (hasFractions(program)) return;
    const mayProbe = cutYield >= LEAST_YIELD;
    // A rough plan seldom reaches a target that a core can.
    const coresFirst = mayProbe && best.takesFirst;
    if (coresFirst) this.searchCores(mayProbe);
    const needsPlan = cutYield < SURE_YIELD || !engine.hasHeuristics;
    if (needsPlan && this.isOpen) this.offer(this.rounding.first());
    if (!coresFirst && (mayProbe || this.isSmall)) this.searchCores(mayProbe);
  }

  /** Seeks better points, with no hope of a proof. */
  improve(): void {
    const { program } = this.reduction;
    const { hasHeuristics } = this.search.engine;
    if (hasFractions(program) || (this.isSmall && hasHeuristics)) return;
    for (const values of this.rounding.better()) this.offer(values);
    if (hasHeuristics || !this.isOpen) return;
    const near = reduce(neighbourhood(program, this.tightened.values), this.reduction);
    // A neighbourhood's bound says nothing of the points outside it.
    solveReduced(near, "probe", {
      ...this.search,
      report: () => {
        this.report();
      },
    });
  }

  /** Leaves the rest to the engine, for as long as that takes. */
  finish(): void {
    if (this.isOpen) this.handOver(this.search.best.bar, "full");
  }

  private searchCores(mayProbe: boolean): void {
    const { best } = this.search;
    let width = Math.max(best.step, FIRST_WIDTH * averageGain(this.reduction.program));
    for (let core = 1; core <= MOST_CORES && this.isOpen; core++, width *= WIDENING) {
      const floor = (): number =>
        core === MOST_CORES || this.top - best.bar < STRETCH * width ? best.bar : this.top - width;
      const isSearched = this.branch(floor()) || (mayProbe && this.handOver(floor(), "probe"));
      if (!isSearched) return;
    }
  }

  /** Searches the core of the points above `floor`. Tells whether it came to the end. */
  private branch(floor: number): boolean {
    if (this.branching.isSpent) return false;
    const core = reduce(this.prices.coreWithCuts(this.top - floor), this.reduction);
    return this.branching.searchAbove(floor, core);
  }

  /** The same, by the engine. */
  private handOver(floor: number, effort: "probe" | "full"): boolean {
    if (!this.isOpen) return false;
    const core = reduce(this.prices.core(this.top - floor), this.reduction);
    const inside = solveReduced(core, effort, {
      ...this.search,
      report: (ofCore) => {
        this.report(Math.max(ofCore, floor));
      },
    });
    return this.search.best.settles(inside);
  }

  private offer(values?: Float64Array): void {
    if (values) this.search.best.offer(this.reduction.expand(values));
    this.report();
  }

  private report(lower = this.bound): void {
    this.bound = Math.min(this.bound, lower);
    this.search.report(this.bound);
  }
}

function averageGain({ variables }: Program): number {
  return variables.reduce((total, { gain }) => total + Math.abs(gain), 0) / variables.length;
}
