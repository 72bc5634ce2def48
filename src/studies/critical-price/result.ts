import type { Point } from "../../answers/point";
import type { Status } from "../../planning/plan";

/** A figure that rests on several solves has the status `feasible` if any of them is unproven. */
export interface CriticalPrice {
  readonly status: Status;
  /** To the cent; 0 where buying gains nothing at any price. */
  readonly price?: number;
  /** Why there is no price, unless the search was `stopped`. */
  readonly reason?: "no-plan-without-buying" | "no-plan";
}

export interface CriticalPriceStudy {
  readonly criticalPrice: CriticalPrice;
  readonly exchange: Point;
}
