import type { Point } from "../../answers/point";
import type { Status } from "../../planning/plan";

export interface TeuDaysCurve {
  readonly allowanceChange: number;
  /** Ascending, and every curve has the same volumes. */
  readonly points: readonly (Point & { readonly teuDays: number })[];
  /** The best exchange with its volume left free. */
  readonly best: Point;
  /** The unbroken run of volumes around the best that come within 0.1% of its profit. */
  readonly nearBest?: { readonly from: number; readonly to: number };
  /** The exact largest volume with a plan, and what stops it: the minimums or the slot limits. */
  readonly largest?: {
    readonly status: Status;
    readonly teuDays: number;
    readonly limitedBy: "minimums" | "limits";
  };
}

export interface TeuDaysStudy {
  /** At allowance changes of −10%, 0 and +10%. */
  readonly curves: readonly TeuDaysCurve[];
  readonly current?: Point;
}
