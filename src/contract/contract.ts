import type { Settings } from "./settings";

/** One question to answer: what can be planned, and under which settings. */
export interface Case {
  readonly contract: Contract;
  readonly settings: Settings;
}

/**
 * The planner's world. Every number is finite. Labels are as first typed, and the same port, line,
 * partner or type always has the very same label, so `===` compares them.
 */
export interface Contract {
  readonly lines: readonly Line[];
  /** One per origin, destination, container type and customer. */
  readonly markets: readonly Market[];
  /** At most one per partner and line. */
  readonly offers: readonly Offer[];
  /** The planner's estimate of the partner's cargo, for the win-win study. */
  readonly partnerMarkets?: readonly Market[];
  readonly proposals?: readonly Proposal[];
  /** At most one per port. Absent or empty: every box stays on one ship. */
  readonly hubs?: readonly Hub[];
  readonly weeks?: readonly Week[];
}

/** A weekly loop. Slots are whole TEU. */
export interface Line {
  readonly name: string;
  /** The calls in order, at least two. The last leg sails back to the first call. */
  readonly rotation: readonly string[];
  /** Above 0, and not always whole. */
  readonly cycleDays: number;
  /** One per call: the days from it to the next. Absent: passages are measured in legs. */
  readonly legDays?: readonly number[];
  readonly controlledSlots: number;
  /** Absent: no limit on the slots held. */
  readonly shipCapacity?: number;
  /** Absent: no weight limit. */
  readonly tonnesPerTeu?: number;
  /** Absent: no plug limit. 0: no plugs. */
  readonly plugsPer100Teu?: number;
  /** What the partner controls before any exchange. Absent where the column is. */
  readonly partnerSlots?: number;
}

/** The partner of a workbook that keeps its terms in `Lines`, which makes one offer per line. */
export const SOLE_PARTNER = "Partner";

/** The terms with one partner on one line, in whole TEU a week. */
export interface Offer {
  readonly partner: string;
  /** An index into `Contract.lines`. */
  readonly line: number;
  readonly currentIn: number;
  readonly currentOut: number;
  /** Absent where neither Max column is there: the limits then follow the current contract. */
  readonly stated?: SlotLimits;
  /** Per TEU, above 0. Absent: not for sale. */
  readonly purchasePrice?: number;
  /** Per TEU, above 0. Absent: the partner does not buy. */
  readonly salePrice?: number;
  /** The offer stays as it is today. */
  readonly keep?: boolean;
  /** The fewest slots to take in, or to give out, by exchange. */
  readonly minIn?: number;
  readonly minOut?: number;
}

export interface SlotLimits {
  readonly maxIn: number;
  readonly maxOut: number;
}

/** What is agreed on one offer, in TEU a week. */
export interface SlotTrade {
  readonly in: number;
  readonly out: number;
  readonly purchased: number;
  readonly sold: number;
}

/** One round of a negotiation. It may break our limits, and need not balance. */
export interface Proposal {
  readonly name: string;
  /** One per offer, in the contract's order. An offer that it does not list is as today. */
  readonly trades: readonly SlotTrade[];
}

/** A port at which boxes may change ship. */
export interface Hub {
  readonly port: string;
  /** Per box, for each change of ship. */
  readonly cost: number;
  /** The wait, which counts towards a market's `maxDays`. */
  readonly days: number;
}

/** The demand of one past week. */
export interface Week {
  readonly name: string;
  /** One per market: that week's Max. */
  readonly boxes: readonly number[];
}

export interface ContainerType {
  readonly name: string;
  /** Above 0, and not always whole. */
  readonly teu: number;
  readonly reefer: boolean;
}

/** Cargo of one type between two different ports. Money and weight are per box. */
export interface Market {
  readonly origin: string;
  readonly destination: string;
  readonly type: ContainerType;
  /** Absent where none is named. */
  readonly customer?: string;
  readonly revenue: number;
  readonly cost: number;
  /** The market's own weight, else its type's, else 0. */
  readonly tonnes: number;
  /** Boxes a week, with `min` ≤ `max`. They are whole unless `Boxes` is `average`. */
  readonly min: number;
  readonly max: number;
  /** The longest that a box may take, waits at hubs included. Absent: no limit. */
  readonly maxDays?: number;
}
