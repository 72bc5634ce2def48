import type { Point } from "../../answers/point";
import type { CriticalPrice } from "../critical-price/result";

export interface AllowanceStudy {
  readonly points: readonly (Point & {
    readonly allowanceChange: number;
    readonly criticalPrice: CriticalPrice;
  })[];
  readonly current?: Point;
}
