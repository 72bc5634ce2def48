import type { Case, SlotTrade } from "../contract/contract";
import type { Settings } from "../contract/settings";

/** Boxes a week, above 0. `line` and `market` are indexes into the contract's lists. */
export interface Shipment {
  readonly line: number;
  readonly market: number;
  readonly boxes: number;
}

/** A passage on one line, between two ports. */
export interface Ride {
  readonly line: number;
  readonly from: string;
  readonly to: string;
}

/** Boxes a week, above 0, that change ship at a hub between each ride and the next. */
export interface Transhipment {
  readonly market: number;
  readonly boxes: number;
  readonly rides: readonly Ride[];
}

export interface Decisions {
  /** One per offer, in the contract's order. */
  readonly trades: readonly SlotTrade[];
  /** The boxes that stay on one ship. */
  readonly allocation: readonly Shipment[];
  readonly transhipped?: readonly Transhipment[];
  /** The partner's cargo, in a deal for both sides. */
  readonly partnerAllocation?: readonly Shipment[];
  readonly partnerTranshipped?: readonly Transhipment[];
}

/** Decisions that have passed the audit, with the weekly figures that it computed. */
export interface Plan extends Decisions {
  /** cargoMargin − purchaseCost + saleIncome. */
  readonly profit: number;
  /** After the cost of changing ship. */
  readonly cargoMargin: number;
  readonly purchaseCost: number;
  readonly saleIncome: number;
  /** Counted on the slots taken in. */
  readonly teuDays: number;
  readonly purchasedTeu: number;
  readonly soldTeu: number;
  readonly partnerProfit?: number;
}

interface Attempt {
  /** From the parsed input to the audited plan, with a loaded engine. */
  readonly seconds: number;
  /** The engine that ran, which is not the one asked for after a fall-back. */
  readonly engine: Settings["engine"];
  readonly warnings: readonly string[];
}

/** `optimal` is proven. `feasible` may be up to `gap` short of the best. */
export interface Solved extends Attempt {
  readonly status: "optimal" | "feasible";
  readonly plan: Plan;
  /** No plan does better than this. */
  readonly bound: number;
  /** A fraction; 0 when optimal. */
  readonly gap: number;
  /** The time to the proof of the profit. Absent where there is none. */
  readonly proofSeconds?: number;
  /** For that goal, per market: the lowest rate worth carrying. Absent where no route has room. */
  readonly floorRates?: readonly (number | undefined)[];
}

/** `infeasible` is proven to have no plan. `stopped` found none in time, or was cancelled. */
export interface Unsolved extends Attempt {
  readonly status: "infeasible" | "stopped";
  readonly plan?: undefined;
}

export type Outcome = Solved | Unsolved;
export type Status = Outcome["status"];

/** What a solve seeks in place of our greatest profit. */
export type Goal =
  /** Minimums may be missed, by the fewest TEU in all. */
  | { readonly kind: "least-shortfall" }
  | { readonly kind: "most-teu-days"; readonly atMost?: number }
  | { readonly kind: "fewest-teu-days"; readonly atLeast: number }
  /** Our greatest profit still, but with so many slots bought at most. */
  | { readonly kind: "few-purchases"; readonly atMost: number }
  | NearestGoal
  | NearestCargoGoal
  /** At fixed slots: the cargo's linear program, with fractional boxes, and `floorRates`. */
  | { readonly kind: "floor-rates" }
  | DealGoal;

/** The slots fewest TEU away from `to` that earn `floor`. Status, bound and gap speak of those TEU. */
export interface NearestGoal {
  readonly kind: "nearest";
  readonly to: readonly SlotTrade[];
  readonly floor: number;
  /** A plan that earns the floor, to start from. */
  readonly known?: Decisions;
}

/** The cargo fewest TEU away from that of `to`, market by market, that earns `floor`. */
export interface NearestCargoGoal {
  readonly kind: "nearest-cargo";
  readonly to: Decisions;
  readonly floor: number;
  readonly known?: Decisions;
}

/** An exchange with one partner, while the others keep their current terms. */
export interface DealGoal {
  readonly kind: "deal";
  readonly partner: string;
  readonly maximise: "joint" | "ours" | "theirs";
  readonly ourFloor?: number;
  readonly partnerFloor?: number;
  /** A deal to fall back on, if it keeps the rules and the floors. */
  readonly fallback?: Decisions;
}

/** Plain data, so that it can go to a worker and serve as a cache key. */
export interface SolveRequest extends Case {
  readonly goal?: Goal;
  /** Any plan of the best profit will do, so no time goes on finding the one nearest to today. */
  readonly profitOnly?: boolean;
}

/** Once cancelled, it resolves with the best plan so far, or as `stopped`. */
export type Solve = (request: SolveRequest) => Promise<Outcome>;
