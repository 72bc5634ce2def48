import type { Point } from "../../answers/point";
import type { Status } from "../../planning/plan";
import type { PlanPoint } from "../shared/solves";

export interface VolumePoint extends PlanPoint {
  readonly teuDays: number;
}

export interface TeuDaysCurve {
  readonly allowanceChange: number;
  /** Ascending. Only a volume outside the curve's ends is a proven hole. */
  readonly points: readonly VolumePoint[];
  /** The best exchange with its volume left free. */
  readonly best: PlanPoint;
  /** The unbroken run of volumes around the best that come within 0.1% of its profit. */
  readonly nearBest?: { readonly from: number; readonly to: number };
  /** The exact largest volume with a plan, and what stops it, where that is established. */
  readonly largest?: {
    readonly status: Status;
    readonly teuDays: number;
    readonly limitedBy?: "minimums" | "limits";
  };
}

export interface TeuDaysStudy {
  /** At the workbook's own allowance change, and ten points either side, ascending. */
  readonly curves: readonly TeuDaysCurve[];
  readonly current?: Point;
}
