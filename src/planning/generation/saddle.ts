// The primal-dual hybrid gradient method, with Halpern's anchor and reflection (Lu and Yang, 2024).
// Boxes and slots move towards what pays, and prices towards what is scarce. It needs no
// factorisation, so it comes near the relaxation's optimum where a simplex has hardly begun.
import { at } from "../../common/lists";
import { evaluate, objectiveOf, type Program } from "../../solver/program";
import type { Clock } from "../clock";
import type { Traffic } from "./traffic";

/** The slots of a program and the prices of its rules, as they move together with the boxes. */
export class Saddle {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  /** The variables that can move, and the rules that have a limit. */
  private readonly free: readonly number[];
  private readonly limited: readonly number[];
  /** Per rule: one over the size of its coefficients. */
  private readonly weights: Float64Array;
  private readonly gains: Float64Array;

  /** `balance` is how far prices move for a like move of the boxes. It is learnt on the way. */
  constructor(
    private readonly program: Program,
    private balance: number,
  ) {
    const { variables, constraints } = program;
    this.values = Float64Array.from(variables, ({ lower, upper }) => (lower + upper) / 2);
    this.gains = new Float64Array(variables.length);
    this.duals = new Float64Array(constraints.length);
    this.free = [...variables.keys()].filter(
      (i) => at(variables, i).lower < at(variables, i).upper,
    );
    this.limited = [...constraints.keys()].filter((rule) => {
      const { lower, upper } = at(constraints, rule);
      return lower > -Infinity || upper < Infinity;
    });
    this.weights = Float64Array.from(
      constraints,
      ({ terms }) => 1 / terms.reduce((largest, term) => Math.max(largest, Math.abs(term[0])), 1),
    );
  }

  run(traffics: readonly Traffic[], iterations: number, clock: Clock): void {
    const { values, duals } = this;
    const steps = this.scale(traffics);
    const parts = [values, duals, ...traffics.map(({ boxes }) => boxes)].map((now) => ({
      now,
      start: now.slice(),
      next: now.slice(),
    }));
    const [slots, prices, ...cargoes] = [at(parts, 0), at(parts, 1), ...parts.slice(2)];
    const activity = new Float64Array(duals.length);
    const ahead = parts.map(({ now }) => now.slice());
    for (let iteration = 1; ; iteration++) {
      this.stepSlots(steps.slots, slots.next);
      activity.fill(0);
      traffics.forEach((traffic, side) => {
        const { now, next } = at(cargoes, side);
        traffic.step(duals, 1 / this.balance, next);
        traffic.load(reflect(now, next, at(ahead, side + 2)), activity);
      });
      this.stepPrices(
        reflect(values, slots.next, at(ahead, 0)),
        activity,
        steps.prices,
        prices.next,
      );
      if (iteration === iterations || clock.left === 0) break;
      reflect(duals, prices.next, at(ahead, 1));
      parts.forEach(({ now, start }, part) => {
        anchor(now, at(ahead, part), start, 1 / (iteration + 1));
      });
    }
    for (const { now, next } of parts) now.set(next);

    let moved = travelled(slots, steps.slots);
    traffics.forEach((traffic, side) => (moved += traffic.travelledFrom(at(cargoes, side).start)));
    const ratio = Math.sqrt(travelled(prices, steps.prices) / moved);
    if (ratio > 0 && ratio < Infinity) this.balance = Math.sqrt(this.balance * ratio);
  }

  /** The most that the slots can add at the present prices, which is their part of a bound. */
  get bound(): number {
    const { variables, constraints } = this.program;
    const gains = this.netGains();
    const best = this.values.slice();
    for (const index of this.free) {
      best[index] = at(variables, index)[at(gains, index) > 0 ? "upper" : "lower"];
    }
    let total = objectiveOf(this.program, best);
    for (const rule of this.limited) {
      const { terms, lower, upper } = at(constraints, rule);
      const dual = at(this.duals, rule);
      if (dual !== 0) total += dual * ((dual > 0 ? upper : lower) - evaluate(terms, best));
    }
    return total;
  }

  /** Steps that are safe, by the diagonal scaling of Pock and Chambolle (2011). */
  private scale(traffics: readonly Traffic[]): { slots: Float64Array; prices: Float64Array } {
    const { variables, constraints } = this.program;
    const mass = new Float64Array(constraints.length);
    const met = new Float64Array(variables.length);
    const range = (variable: number): number =>
      at(variables, variable).upper - at(variables, variable).lower;
    for (const rule of this.limited) {
      for (const [coefficient, variable] of at(constraints, rule).terms) {
        mass[rule] = at(mass, rule) + Math.abs(coefficient) * range(variable);
        met[variable] = at(met, variable) + Math.abs(coefficient) * at(this.weights, rule);
      }
    }
    for (const traffic of traffics) traffic.scale(this.weights, mass);
    return {
      slots: met.map((weight, variable) => range(variable) / (weight || 1)),
      prices: mass.map((amount, rule) => (amount > 0 ? at(this.weights, rule) / amount : 0)),
    };
  }

  /** Of the free variables alone. */
  private netGains(): Float64Array {
    const { variables, constraints } = this.program;
    const { gains } = this;
    for (const index of this.free) gains[index] = at(variables, index).gain;
    for (const rule of this.limited) {
      const dual = this.duals[rule] ?? 0;
      for (const term of at(constraints, rule).terms) {
        gains[term[1]] = (gains[term[1]] ?? 0) - dual * term[0];
      }
    }
    return gains;
  }

  private stepSlots(steps: Float64Array, next: Float64Array): void {
    const gains = this.netGains();
    for (const index of this.free) {
      const { lower, upper } = at(this.program.variables, index);
      const step = ((steps[index] ?? 0) * (gains[index] ?? 0)) / this.balance;
      next[index] = Math.min(upper, Math.max(lower, (this.values[index] ?? 0) + step));
    }
  }

  private stepPrices(
    values: Float64Array,
    ofBoxes: Float64Array,
    steps: Float64Array,
    next: Float64Array,
  ): void {
    for (const rule of this.limited) {
      const { terms, lower, upper } = at(this.program.constraints, rule);
      const step = this.balance * (steps[rule] ?? 0);
      if (step === 0) continue;
      const activity = (ofBoxes[rule] ?? 0) + evaluate(terms, values);
      const dual = this.duals[rule] ?? 0;
      const [over, under] = [dual + step * (activity - upper), dual + step * (activity - lower)];
      next[rule] = over > 0 ? over : Math.min(0, under);
    }
  }
}

/** As far beyond `next` as `now` is short of it. */
function reflect(now: Float64Array, next: Float64Array, ahead: Float64Array): Float64Array {
  for (let i = 0; i < now.length; i++) ahead[i] = 2 * (next[i] ?? 0) - (now[i] ?? 0);
  return ahead;
}

function anchor(now: Float64Array, ahead: Float64Array, start: Float64Array, pull: number): void {
  for (let i = 0; i < now.length; i++)
    now[i] = (1 - pull) * (ahead[i] ?? 0) + pull * (start[i] ?? 0);
}

function travelled(
  { now, start }: { now: Float64Array; start: Float64Array },
  steps: Float64Array,
): number {
  return steps.reduce(
    (total, step, i) => (step > 0 ? total + (at(now, i) - at(start, i)) ** 2 / step : total),
    0,
  );
}
