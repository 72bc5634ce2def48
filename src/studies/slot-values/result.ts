import type { Range } from "../../report/range";
import type { PlanPoint } from "../shared/solves";

export interface SlotValue extends PlanPoint {
  readonly line: string;
  /** Slots more, or fewer when negative. A line with none to give up has no such point. */
  readonly slots: number;
  /** Per TEU, never negative: what to pay for more, or to ask for fewer. */
  readonly value?: number;
  /** All that the bounds allow the value to be. */
  readonly range?: Range;
}

export interface SlotValuesStudy {
  readonly base: PlanPoint;
  readonly points: readonly SlotValue[];
}
