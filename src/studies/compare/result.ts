import type { PlanPoint } from "../shared/solves";

export interface ComparedPlan extends PlanPoint {
  readonly option: "none" | "current" | "exchange" | "same-volume" | "purchase";
  /** Over `current`. */
  readonly gain?: number;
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
