import { NOISE } from "../program";
import type { Ranges } from "./certificate";
import type { DenseTableau } from "./tableau";

/** An unknown may be this far out of its range. */
export const FEASIBLE = 1e-7;
const LEAST_PIVOT = 1e-7;
/** Reduced gains count as equal within this share of a typical gain. */
const TIE = 1e-12;

/** Chooses the columns that bring a row's unknown back within its range at the least cost. */
export class RatioTest {
  /** The columns that go to their other end, by the last choice. */
  readonly passed: number[] = [];
  private readonly candidates: Int32Array;
  private readonly ratios: Float64Array;
  private readonly tie: number;

  constructor(
    private readonly unknowns: Ranges & { readonly values: Float64Array },
    width: number,
    typicalGain: number,
  ) {
    this.candidates = new Int32Array(width);
    this.ratios = new Float64Array(width);
    this.tie = TIE * typicalGain;
  }

  /** The cheapest columns are passed while that does not mend the row. Gives the next, or −1. */
  choose(tableau: DenseTableau, row: number, excess: number): number {
    const { candidates, ratios, tie } = this;
    const entries = tableau.row(row);
    const count = this.listCandidates(tableau, entries, excess);
    this.passed.length = 0;
    let left = Math.abs(excess);
    for (let passed = 0, next = 0; passed < count; passed = next) {
      let reach = Infinity;
      for (let k = passed; k < count; k++) {
        const column = candidates[k] ?? 0;
        reach = Math.min(reach, (ratios[column] ?? 0) + tie / Math.abs(entries[column] ?? 0));
      }
      // Among ties, the largest pivot loses the fewest digits.
      let largest = 0;
      let entering = -1;
      for (let k = passed; k < count; k++) {
        const column = candidates[k] ?? 0;
        if ((ratios[column] ?? 0) > reach) continue;
        const size = Math.abs(entries[column] ?? 0);
        left -= size * Math.abs(this.stepToOtherEnd(tableau, column));
        if (size > largest) entering = column;
        largest = Math.max(largest, size);
        candidates[k] = candidates[next] ?? 0;
        candidates[next++] = column;
      }
      if (left > FEASIBLE) continue;
      for (let k = 0; k < passed; k++) this.passed.push(candidates[k] ?? 0);
      return entering;
    }
    return -1;
  }

  stepToOtherEnd({ nonbasic }: DenseTableau, column: number): number {
    const { lower, upper, values } = this.unknowns;
    const unknown = nonbasic[column] ?? 0;
    return (lower[unknown] ?? 0) + (upper[unknown] ?? 0) - 2 * (values[unknown] ?? 0);
  }

  /** The columns that can lessen a row's excess, each with what that costs. Gives their number. */
  private listCandidates(tableau: DenseTableau, entries: Float64Array, excess: number): number {
    const { candidates, ratios } = this;
    const { nudged } = tableau;
    let count = 0;
    for (let column = 0; column < entries.length; column++) {
      const entry = entries[column] ?? 0;
      if (Math.abs(entry) < LEAST_PIVOT) continue;
      const step = this.stepToOtherEnd(tableau, column);
      if (Math.abs(step) < NOISE || step * entry * excess > 0) continue;
      ratios[column] = Math.max(0, (step > 0 ? -1 : 1) * (nudged[column] ?? 0)) / Math.abs(entry);
      candidates[count++] = column;
    }
    return count;
  }
}
