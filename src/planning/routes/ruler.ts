// Running totals over two laps of each line turn any stretch of legs into the difference of two
// entries, so work on a ride takes the same time however long the ride is.
import { at } from "../../common/lists";
import type { Link, Network } from "./network";

/** The entry at which a ride loads. It lands `legs` entries on. */
export function startOf({ firstLeg }: Network, { line, load }: Link): number {
  return 2 * (firstLeg[line] ?? 0) + load;
}

/** From an amount on each leg to the total before each entry. */
export function runningTotals(
  { firstLeg, legCount }: Network,
  perLeg: Float64Array,
  totals: Float64Array = new Float64Array(2 * legCount),
): Float64Array {
  for (let line = 0; line + 1 < firstLeg.length; line++) {
    const first = at(firstLeg, line);
    const calls = at(firstLeg, line + 1) - first;
    let total = 0;
    for (let step = 0; step < 2 * calls; step++) {
      totals[2 * first + step] = total;
      total += perLeg[first + (step < calls ? step : step - calls)] ?? 0;
    }
  }
  return totals;
}

/** From what is loaded, or as a negative landed, at each entry, to what is on board on each leg. */
export function onBoard({ firstLeg }: Network, moves: Float64Array, perLeg: Float64Array): void {
  perLeg.fill(0);
  for (let line = 0; line + 1 < firstLeg.length; line++) {
    const first = at(firstLeg, line);
    const calls = at(firstLeg, line + 1) - first;
    let aboard = 0;
    for (let step = 0; step < 2 * calls; step++) {
      aboard += moves[2 * first + step] ?? 0;
      const leg = first + (step < calls ? step : step - calls);
      perLeg[leg] = (perLeg[leg] ?? 0) + aboard;
    }
  }
}
