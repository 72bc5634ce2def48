import { withSettings } from "../src/contract/variants";
import { fail, milliseconds, percent, printRow } from "./print";
import type { Run } from "./runs";
import { cold } from "./solvers";

const LIMITS = [1, 3, 10];
const MOST_BEHIND = 1e-4;
const MOST_OVERRUN = 1.05;

/** Whole boxes with weight and plugs, which are seldom proven: a new process's plan at each limit. */
export function benchLimits(runs: readonly Run[]): void {
  console.log();
  printRow("Short of the best found", "SlotPlan", "stock HiGHS", "time");
  for (const { name, case: planned } of runs) {
    const results = LIMITS.map((timeLimit) => {
      const limited = withSettings(planned, { timeLimit });
      return { timeLimit, ours: cold("slotPlan", limited), theirs: cold("stock", limited) };
    });
    const profits = results.flatMap(({ ours, theirs }) => [ours.profit ?? 0, theirs.profit ?? 0]);
    const shortfall = (profit = -Infinity): number => 1 - profit / Math.max(...profits);
    for (const { timeLimit, ours, theirs } of results) {
      const label = `${name} ${timeLimit} s`;
      const [short, stockShort] = [shortfall(ours.profit), shortfall(theirs.profit)];
      printRow(label, percent(short), percent(stockShort), milliseconds(ours.seconds));
      if (short === Infinity || short > stockShort + MOST_BEHIND) fail(`${label} is behind`);
      if (ours.seconds > MOST_OVERRUN * timeLimit) fail(`${label} overruns its limit`);
    }
  }
}
