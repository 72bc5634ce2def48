import { commonDivisor } from "./divisors";
import { objectiveOf, satisfies, type Program } from "./program";
import { typicalGain } from "./scale";

/** Objectives count as equal within this share of a typical gain, where they have no tick. */
const SHARE_OF_GAIN = 1e-7;
/** And always within this share of themselves, which is what adding up doubles can lose. */
const SHARE_OF_TOTAL = 1e-11;
/** A bound this share of a tick short of a multiple may still be that multiple. */
const SHARE_OF_TICK = 0.01;

/** Which points are worth seeking. */
export interface Ambition {
  /** Stop once the objective is within this fraction of the bound. */
  readonly gap?: number;
  /** Stop once it is this near the bound, in its own units. */
  readonly slack?: number;
  /** Only points above this matter. */
  readonly cutoff?: number;
  /** Only points that reach this matter, and the first of them will do. */
  readonly target?: number;
}

/** The best point so far, and what it takes to beat it. */
export class Incumbent {
  values?: Float64Array;
  objective = -Infinity;
  /** No point at or below this is worth seeking. */
  bar: number;
  /** The least by which one objective can beat another. */
  readonly step: number;
  /** Every objective is a multiple of this, so a bound can be rounded down to one. */
  private readonly tick?: number;
  private readonly floor: number;

  constructor(
    private readonly program: Program,
    private readonly ambition: Ambition,
  ) {
    const earning = program.variables.filter(({ gain }) => gain !== 0);
    const allWhole = earning.every(({ kind }) => kind !== "fraction");
    this.tick = allWhole ? commonDivisor(earning.map(({ gain }) => gain)) : undefined;
    this.step = this.tick ?? SHARE_OF_GAIN * typicalGain(program);
    const { cutoff = -Infinity, target } = ambition;
    this.floor = Math.max(cutoff, target === undefined ? -Infinity : this.justUnder(target));
    this.bar = this.barAbove(this.floor, 0);
  }

  get takesFirst(): boolean {
    return this.ambition.target !== undefined;
  }

  get isEnough(): boolean {
    return this.takesFirst && this.values !== undefined;
  }

  /** Keeps a point that is better, and feasible whatever an engine's tolerances let through. */
  offer(values: Float64Array): boolean {
    const objective = objectiveOf(this.program, values);
    if (objective <= Math.max(this.objective, this.floor)) return false;
    if (!satisfies(this.program, values)) return false;
    this.values = values;
    this.objective = objective;
    this.bar = this.barAbove(objective + this.slackAt(objective), this.marginAt(objective) / 2);
    return true;
  }

  /** The best objective that a bound leaves possible, which is never below the one in hand. */
  attainable(bound: number): number {
    const { tick, objective } = this;
    if (!Number.isFinite(bound)) return Math.max(bound, objective);
    const margin = this.marginAt(bound);
    if (bound <= objective + margin) return objective;
    if (!tick || margin > tick / 4) return bound;
    const possible = Math.floor((bound + margin) / tick) * tick;
    return possible < objective + tick / 2 ? objective : possible;
  }

  /** Nothing under this bound is worth seeking. */
  settles(bound: number): boolean {
    return bound <= this.bar || this.isEnough;
  }

  /** How far below a bound the search may stop. */
  slackAt(objective: number): number {
    const { gap = 0, slack = 0 } = this.ambition;
    return Math.max(slack, gap * Math.abs(objective));
  }

  /** How far rounding errors may have moved an objective or a bound of this size. */
  private marginAt(objective: number): number {
    return (this.tick ? SHARE_OF_TICK : 1) * this.step + SHARE_OF_TOTAL * Math.abs(objective);
  }

  private justUnder(objective: number): number {
    return objective - 3 * this.marginAt(objective);
  }

  /** Just under the next multiple of the tick, or else `least` higher. */
  private barAbove(objective: number, least: number): number {
    const { tick } = this;
    const margin = this.marginAt(objective);
    if (!tick || margin > tick / 4) return objective + least;
    const next = (Math.floor((objective + least) / tick) + 1) * tick;
    return Math.max(objective + least, next - 2 * margin);
  }
}
