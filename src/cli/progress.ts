import type { Solved } from "../planning/plan";
import { gapText, money } from "../report/words";
import type { Progress } from "../answers/progress";
import type { Output } from "./host";

const BAR_LENGTH = 24;
const ERASE_LINE = "\r\x1b[2K";

/** One line that is redrawn in place. Anything but a terminal gets nothing. */
export class ProgressLine {
  constructor(private readonly output: Output) {
    this.draw("Solving. Ctrl+C stops.");
  }

  readonly showPoints = ({ done, total }: Progress): void => {
    const bar = "#".repeat(Math.floor((BAR_LENGTH * done) / total)).padEnd(BAR_LENGTH, "-");
    this.draw(`[${bar}] ${done} of ${total}. Ctrl+C keeps what is finished.`);
  };

  readonly showPlan = ({ plan, gap }: Solved): void => {
    this.draw(`Best so far ${money(plan.profit)}, within ${gapText(gap)}. Ctrl+C keeps this plan.`);
  };

  clear(): void {
    this.draw("");
  }

  private draw(text: string): void {
    const { isTTY, columns } = this.output;
    // A line that wraps could not be erased.
    if (isTTY) this.output.write(ERASE_LINE + text.slice(0, (columns || Infinity) - 1));
  }
}
