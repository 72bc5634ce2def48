import type { SlotTrade } from "../../contract/contract";
import { type Profit } from "../../report/range";
import type { PlanPoint } from "../shared/solves";

export interface TestedWeek extends PlanPoint {
  readonly week: string;
}

export interface TestedContract {
  readonly name: string;
  readonly trades: readonly SlotTrade[];
  /** Every week, in order. */
  readonly weeks: readonly TestedWeek[];
}

/** A contract over the weeks that count: those in which every contract that has a plan has one. */
export interface TrackRecord extends TestedContract {
  readonly counted: number;
  readonly mean: Profit;
  /** Its week of least profit. */
  readonly worst?: TestedWeek;
  /** Absent for today's contract, and where either of the two has no profit. */
  readonly againstToday?: {
    /** Weeks in which it is proven to earn more, or less. */
    readonly better: number;
    readonly worse: number;
    /** The index of the week of least gain. */
    readonly worstWeek: number;
  };
}

export interface BacktestStudy {
  readonly isSimulated: boolean;
  readonly weeks: readonly string[];
  readonly today: TrackRecord;
  /** The best plan, if there is one, and then each proposal. */
  readonly others: readonly TrackRecord[];
  /** As planned on Max. */
  readonly best: PlanPoint;
}
