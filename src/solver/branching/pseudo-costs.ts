/** Keeps a side that costs nothing from hiding what the other side costs. */
const LEAST_SHARE = 1e-4;

export type Side = 0 | 1;

/** What rounding each unknown down (side 0) or up (side 1) has cost the bound so far, per unit. */
export class PseudoCosts {
  private readonly totals: Float64Array;
  private readonly counts: Int32Array;
  private total = 0;
  private count = 0;

  constructor(unknowns: number) {
    this.totals = new Float64Array(2 * unknowns);
    this.counts = new Int32Array(2 * unknowns);
  }

  get average(): number {
    return this.total / (this.count || 1);
  }

  learn(unknown: number, value: number, side: Side, loss: number): void {
    const index = 2 * unknown + side;
    const perUnit = Math.max(0, loss) / distance(value, side);
    this.totals[index] = (this.totals[index] ?? 0) + perUnit;
    this.counts[index] = (this.counts[index] ?? 0) + 1;
    this.total += perUnit;
    this.count++;
  }

  /** The times that its rarer side was seen. */
  experience(unknown: number): number {
    return Math.min(this.counts[2 * unknown] ?? 0, this.counts[2 * unknown + 1] ?? 0);
  }

  expectedLoss(unknown: number, value: number, side: Side): number {
    const count = this.counts[2 * unknown + side];
    const perUnit = count ? (this.totals[2 * unknown + side] ?? 0) / count : this.average;
    return distance(value, side) * (perUnit + LEAST_SHARE * (this.average || 1));
  }

  /** High where both sides lower the bound. */
  score(unknown: number, value: number): number {
    return this.expectedLoss(unknown, value, 0) * this.expectedLoss(unknown, value, 1);
  }
}

function distance(value: number, side: Side): number {
  return side === 0 ? value - Math.floor(value) : Math.ceil(value) - value;
}
