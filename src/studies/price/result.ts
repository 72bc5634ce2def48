import type { Point } from "../../answers/point";
import type { CriticalPriceStudy } from "../critical-price/result";
import type { PlanPoint } from "../shared/solves";

export interface PricePoint extends PlanPoint {
  readonly price: number;
}

export interface PriceStudy extends CriticalPriceStudy {
  readonly points: readonly PricePoint[];
  readonly current?: Point;
}
