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
  /** One per origin, destination and container type. */
  readonly markets: readonly Market[];
  /** At most one per partner and line. */
  readonly offers: readonly Offer[];
  /** The planner's estimate of the partner's cargo, for the win-win study. */
  readonly partnerMarkets?: readonly Market[];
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
}

export interface SlotLimits {
  readonly maxIn: number;
  readonly maxOut: number;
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
  readonly revenue: number;
  readonly cost: number;
  /** The market's own weight, else its type's, else 0. */
  readonly tonnes: number;
  /** Whole boxes a week, with `min` ≤ `max`. */
  readonly min: number;
  readonly max: number;
}
