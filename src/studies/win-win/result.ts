import type { Point } from "../../answers/point";
import type { SlotTrade } from "../../contract/contract";
import type { Status } from "../../planning/plan";

export interface DealPoint {
  readonly status: Status;
  readonly gap?: number;
  readonly ourProfit?: number;
  /** From the planner's estimate of the partner's markets. */
  readonly partnerProfit?: number;
  readonly teuDays?: number;
  /** One per offer. */
  readonly trades?: readonly SlotTrade[];
}

/** The recommended deal. There is none where either side has no plan under the baseline. */
export interface WinWinStudy extends DealPoint {
  readonly partner: string;
  readonly baseline: "current" | "none";
  readonly ourBaseline: Point;
  readonly partnerBaseline: Point;
  /** From the deal that is best for us to the one that is best for the partner. */
  readonly tradeOff: readonly DealPoint[];
}
