import type { Point } from "../../answers/point";
import type { SlotTrade } from "../../contract/contract";

export interface ComparedPlan extends Point {
  readonly option: "none" | "current" | "exchange" | "same-volume" | "purchase";
  /** Over `current`. */
  readonly gain?: number;
  /** One per offer. */
  readonly trades?: readonly SlotTrade[];
  /** Fractions of each type's markets. One whose Min equals its Max counts as at Max. */
  readonly shares?: readonly {
    readonly type: string;
    readonly atMax: number;
    readonly between: number;
    readonly atMin: number;
  }[];
}

export interface CompareStudy {
  /** Without a current contract, `current` and `same-volume` are left out. */
  readonly points: readonly ComparedPlan[];
}
