import type { Answer } from "../../answers/answer";
import { gainRange } from "../../report/plan/summary";
import { caveat, money } from "../../report/words";
import { gainText } from "../plan/standing";

export interface Worth {
  readonly figure: string;
  /** What the figure is. */
  readonly unit: string;
}

/** A round's value at a glance: its gain, or where there is nothing to measure by, its profit. */
export function worthOf(answer: Answer): Worth {
  const { outcome } = answer;
  if (!outcome.plan) return { figure: caveat(outcome), unit: "" };
  const gain = gainRange(answer);
  if (gain) return { figure: gainText(gain), unit: "a week against today" };
  const floor = outcome.status === "optimal" ? "" : "at least ";
  return { figure: floor + money(outcome.plan.profit), unit: "profit a week" };
}
