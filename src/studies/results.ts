import type { Point } from "../answers/point";
import type { SlotTrade } from "../contract/contract";
import type { Status } from "../planning/plan";

/** A figure that rests on several solves has the status `feasible` if any of them is unproven. */
export interface CriticalPrice {
  readonly status: Status;
  /** To the cent; 0 where buying gains nothing at any price. */
  readonly price?: number;
  /** Why there is no price, unless the search was `stopped`. */
  readonly reason?: "no-plan-without-buying" | "no-plan";
}

export interface ComparedPlan extends Point {
  readonly option: "none" | "current" | "exchange" | "same-volume" | "purchase";
  /** Over `current`. */
  readonly gain?: number;
  /** One per offer. */
  readonly trades?: readonly SlotTrade[];
  /** Fractions of each type's markets. One whose Min equals its Max counts as at Max. */
  readonly shares?: readonly {
    readonly type: string;
    readonly atMax: number;
    readonly between: number;
    readonly atMin: number;
  }[];
}

export interface CompareStudy {
  readonly name: "compare";
  /** Without a current contract, `current` and `same-volume` are left out. */
  readonly points: readonly ComparedPlan[];
}

export interface AllowanceStudy {
  readonly name: "allowance";
  readonly points: readonly (Point & {
    readonly allowanceChange: number;
    readonly criticalPrice: CriticalPrice;
  })[];
  readonly current?: Point;
}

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
  readonly name: "teu-days";
  /** At allowance changes of −10%, 0 and +10%. */
  readonly curves: readonly TeuDaysCurve[];
  readonly current?: Point;
}

export interface PriceStudy {
  readonly name: "price";
  readonly points: readonly (Point & { readonly price: number })[];
  readonly criticalPrice: CriticalPrice;
  /** The best exchange with no buying. */
  readonly exchange: Point;
  readonly current?: Point;
}

export interface CriticalPriceStudy {
  readonly name: "critical-price";
  readonly criticalPrice: CriticalPrice;
  readonly exchange: Point;
}

export interface SlotValue extends Point {
  readonly line: string;
  /** Slots more, or fewer when negative. A line with none to give up has no such point. */
  readonly slots: number;
  /** Per TEU, never negative: what to pay for more, or to ask for fewer. */
  readonly value?: number;
}

export interface SlotValuesStudy {
  readonly name: "slot-values";
  readonly base: Point;
  readonly points: readonly SlotValue[];
}

export interface DealPoint {
  readonly status: Status;
  readonly ourProfit?: number;
  /** From the planner's estimate of the partner's markets. */
  readonly partnerProfit?: number;
}

export interface WinWinStudy extends DealPoint {
  readonly name: "win-win";
  readonly partner: string;
  readonly baseline: "current" | "none";
  /** Absent, like all that follows, where that side has no plan under the baseline. */
  readonly ourBaseline?: number;
  readonly partnerBaseline?: number;
  readonly gap?: number;
  readonly teuDays?: number;
  /** The recommended exchange, one per offer. */
  readonly trades?: readonly SlotTrade[];
  /** From the deal that is best for us to the one that is best for the partner. */
  readonly tradeOff: readonly DealPoint[];
}

export type StudyResult =
  | CompareStudy
  | AllowanceStudy
  | TeuDaysStudy
  | PriceStudy
  | CriticalPriceStudy
  | SlotValuesStudy
  | WinWinStudy;

export type StudyName = StudyResult["name"];
