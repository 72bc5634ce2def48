import type { Point } from "../../answers/point";
import type { CriticalPrice } from "../critical-price/result";

export interface PriceStudy {
  readonly points: readonly (Point & { readonly price: number })[];
  readonly criticalPrice: CriticalPrice;
  /** The best exchange with no buying. */
  readonly exchange: Point;
  readonly current?: Point;
}
