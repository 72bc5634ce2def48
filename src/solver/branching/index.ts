import type { Search } from "../engine-search";
import type { Reduction } from "../reduce";
import { branchAndBound } from "./tree";

/** Our own branching, for as long as its work lasts. */
export class Branching {
  constructor(
    private readonly search: Search,
    private workLeft: number,
  ) {}

  get isSpent(): boolean {
    return this.workLeft <= 0;
  }

  /** Searches a program's points above `floor`, where it has any. Tells whether it came to the end. */
  searchAbove(floor: number, reduction: Reduction | undefined): boolean {
    const { best, secondsLeft, report, isSettled } = this.search;
    const bar = (): number => Math.max(floor, best.bar);
    const allowed = this.workLeft;
    const left = !reduction
      ? -Infinity
      : reduction.offset +
        branchAndBound(reduction.program, {
          bar: () => bar() - reduction.offset,
          offer: (values, bound) => {
            best.offer(reduction.expand(values));
            report(Math.max(reduction.offset + bound, bar()));
          },
          goesOn: (work) =>
            (this.workLeft = allowed - work) > 0 && !isSettled() && secondsLeft() > 0,
        });
    report(Math.max(left, bar()));
    return left === -Infinity;
  }
}
