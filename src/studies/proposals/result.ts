import type { SlotTrade } from "../../contract/contract";
import type { PlanPoint } from "../shared/solves";

export interface ValuedContract extends PlanPoint {
  readonly name: string;
  /** Each limit, term and balance of ours that its slots break. */
  readonly breaks: readonly string[];
  /** Absent, like the slots, where there is no best plan. */
  readonly size?: {
    readonly teuDaysIn: number;
    readonly teuDaysOut: number;
    /** In TEU, from today's contract. */
    readonly moved: number;
  };
  /** Present even where its cargo has no plan. */
  readonly trades?: readonly SlotTrade[];
}

export interface ProposalsStudy {
  readonly today: ValuedContract;
  readonly proposals: readonly ValuedContract[];
  readonly best: ValuedContract;
}
