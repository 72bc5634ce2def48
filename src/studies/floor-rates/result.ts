import type { Status } from "../../planning/plan";
import type { Market } from "../../contract/contract";
import type { PlanPoint } from "../shared/solves";

export interface FloorRate {
  /** After Demand change and Rate change. */
  readonly market: Market;
  /** Per box. Absent where no route has room for it. */
  readonly floorRate?: number;
  /** In the solution that the floor comes from, so not always whole. */
  readonly boxes: number;
  /** Its rate less its floor, and 0 where they differ only by the engines' noise. */
  readonly surplus?: number;
  /** What its Min costs a week. Absent unless it is carried below its floor. */
  readonly commitmentCost?: number;
}

export interface FloorRatesStudy {
  /** Of the floors, which are `feasible` where the plan's slots are not proven best. */
  readonly status: Status;
  /** The plan at whose slots the floors hold. */
  readonly plan: PlanPoint;
  /** One per market, in the contract's order. None without a plan. */
  readonly points: readonly FloorRate[];
}
