import type { Point } from "../../answers/point";

export interface SlotValue extends Point {
  readonly line: string;
  /** Slots more, or fewer when negative. A line with none to give up has no such point. */
  readonly slots: number;
  /** Per TEU, never negative: what to pay for more, or to ask for fewer. */
  readonly value?: number;
}

export interface SlotValuesStudy {
  readonly base: Point;
  readonly points: readonly SlotValue[];
}
