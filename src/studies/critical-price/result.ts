import type { Status } from "../../planning/plan";
import type { Range } from "../../report/range";
import type { PlanPoint } from "../shared/solves";

/** A figure that rests on several solves has the status `feasible` if any of them is unproven. */
export interface CriticalPrice {
  readonly status: Status;
  /** To the cent where it is proven; 0 where buying gains nothing at any price. */
  readonly price?: number;
  /** All that the bounds allow. Present where the price is not proven. */
  readonly range?: Range;
  /** Why there is no price, unless the search was `stopped`. */
  readonly reason?: "no-plan-without-buying" | "no-plan";
}

export interface CriticalPriceStudy {
  readonly criticalPrice: CriticalPrice;
  readonly exchange: PlanPoint;
}
