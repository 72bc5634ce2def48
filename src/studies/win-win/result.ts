import type { SlotTrade } from "../../contract/contract";
import type { Status } from "../../planning/plan";

export interface DealPoint {
  readonly status: Status;
  readonly ourProfit?: number;
  /** From the planner's estimate of the partner's markets. */
  readonly partnerProfit?: number;
}

export interface WinWinStudy extends DealPoint {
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
