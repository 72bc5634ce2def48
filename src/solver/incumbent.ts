import { commonDivisor } from "./divisors";
import { objectiveOf, satisfies, type Program } from "./program";
import { typicalGain } from "./scale";

/** Objectives count as equal within this share of a typical gain, where they have no tick. */
const SHARE_OF_GAIN = 1e-7;
/** And always within this share of themselves, which is what adding up doubles can lose. */
const SHARE_OF_TOTAL = 1e-11;

/** The best point so far, and what it takes to beat it. */
export class Incumbent {
  values?: Float64Array;
  objective = -Infinity;
  /** Every objective is a multiple of this, so a bound can be rounded down to one. */
  private readonly tick?: number;
  /** The least by which one objective can beat another. */
  readonly step: number;

  constructor(
    private readonly program: Program,
    private readonly gap: number,
  ) {
    const earning = program.variables.filter(({ gain }) => gain !== 0);
    const allWhole = earning.every(({ kind }) => kind !== "fraction");
    this.tick = allWhole ? commonDivisor(earning.map(({ gain }) => gain)) : undefined;
    this.step = this.tick ?? SHARE_OF_GAIN * typicalGain(program);
  }

  /** Keeps a point that is better, and feasible whatever an engine's tolerances let through. */
  offer(values: Float64Array): void {
    const objective = objectiveOf(this.program, values);
    if (objective <= this.objective || !satisfies(this.program, values)) return;
    this.values = values;
    this.objective = objective;
  }

  /** The best objective that a bound leaves possible, which is never below the one in hand. */
  attainable(bound: number): number {
    const { tick, step, objective } = this;
    if (!Number.isFinite(bound)) return Math.max(bound, objective);
    const blur = SHARE_OF_TOTAL * Math.abs(bound);
    if (bound <= objective + blur) return objective;
    const possible = tick ? Math.floor((bound + blur) / tick + 0.01) * tick : bound;
    return possible < objective + step / 2 ? objective : possible;
  }

  /** Nothing under this bound is worth seeking. */
  settles(bound: number): boolean {
    if (!this.values) return bound === -Infinity;
    return this.attainable(bound) <= this.objective + this.slackAt(this.objective);
  }

  /** How far below a bound the search may stop. */
  slackAt(objective: number): number {
    return this.gap * Math.abs(objective);
  }
}
