import { commonDivisor } from "../../solver/divisors";
import type { Ambition, Found, Means } from "../search-over";
import type { Outline } from "./outline";

/** Objectives count as equal within this share of themselves, which a linear program can lose. */
const BLUR = 1e-9;

/** The best plan and the lowest bound so far, over all the steps of one search. */
export class Standings {
  found: Found = { objective: -Infinity, bound: Infinity };
  /** Every objective is a multiple of this, so a bound can be rounded down to one. */
  private readonly tick?: number;

  constructor(
    { formulation, columns }: Outline,
    private readonly ambition: Ambition,
    private readonly onProgress: Means["onProgress"],
  ) {
    const { program, cargoes, slotVariables } = formulation;
    const isWhole = (index: number): boolean => program.variables[index]?.kind !== "fraction";
    const placeholders = new Set(cargoes.map((cargo) => cargo.placeholders?.margin));
    const earning = slotVariables.filter((i) => program.variables[i]?.gain && !placeholders.has(i));
    if (cargoes.every(({ wholeBoxes }) => wholeBoxes) && earning.every(isWhole)) {
      const ofSlots = earning.map((index) => program.variables[index]?.gain ?? 0);
      this.tick = commonDivisor([...ofSlots, ...columns.flatMap((own) => own.partsOfGains)]);
    }
  }

  /** Whether there is nothing more to seek. */
  get isSettled(): boolean {
    const { decisions, objective, bound } = this.found;
    const { gap, target } = this.ambition;
    if (target !== undefined) return this.reaches(objective) || !this.reaches(bound);
    return decisions ? bound <= objective + gap * Math.abs(objective) : bound === -Infinity;
  }

  /** With a target, a plan that falls short of it is of no use. */
  get result(): Found {
    const { objective, bound } = this.found;
    return this.reaches(objective) ? this.found : { objective: -Infinity, bound };
  }

  take({ decisions, objective = -Infinity, bound = Infinity }: Partial<Found>): void {
    const best =
      decisions && objective > this.found.objective ? { decisions, objective } : this.found;
    const blurred = bound + BLUR * Math.abs(bound);
    const possible =
      this.tick && Number.isFinite(bound) ? Math.floor(blurred / this.tick) * this.tick : bound;
    const lowest = Math.min(this.found.bound, possible);
    const isProven = best.decisions && lowest <= best.objective + BLUR * Math.abs(best.objective);
    this.found = { ...best, bound: isProven ? best.objective : lowest };
    if (Number.isFinite(this.found.bound)) this.onProgress?.(this.found);
  }

  private reaches(objective: number): boolean {
    const { target = -Infinity } = this.ambition;
    return objective >= target - BLUR * Math.abs(target);
  }
}
