import type { Point } from "../../answers/point";
import type { CriticalPrice } from "../critical-price/result";
import type { PlanPoint } from "../shared/solves";

export interface AllowancePoint extends PlanPoint {
  readonly allowanceChange: number;
  readonly criticalPrice: CriticalPrice;
}

export interface AllowanceStudy {
  readonly points: readonly AllowancePoint[];
  readonly current?: Point;
}
