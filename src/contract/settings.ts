export const MODELS = ["exchange", "purchase", "current", "none"] as const;
export type Model = (typeof MODELS)[number];

export const BOXES = ["whole", "average"] as const;

export const ENGINES = ["highs", "glpk"] as const;

/** Percentages are fractions: 10% is 0.1. */
export interface Settings {
  readonly model: Model;
  /** A fixed exchanged volume. Absent: free. Ignored by `current` and `none`. */
  readonly teuDays?: number;
  /** Room above the current contract, where no limits are stated. */
  readonly swapAllowance: number;
  readonly allowanceChange: number;
  /** One price for all lines that are for sale. Absent: each offer's own. */
  readonly purchasePrice?: number;
  /** Scales every Max; Min is capped at it. */
  readonly demandChange: number;
  /** Scales every revenue. */
  readonly rateChange: number;
  /** The names of tables read in place of `Lines`, `Markets` and `Bounds`. */
  readonly linesTable?: string;
  readonly marketsTable?: string;
  readonly boundsTable?: string;
  readonly engine: (typeof ENGINES)[number];
  /** Seconds per solve. */
  readonly timeLimit: number;
  /** Stop once this near the bound. */
  readonly gap: number;
  /** Whose markets `partnerMarkets` are, as the offers spell it. Needed with several partners. */
  readonly partner?: string;
  /**
   * The range of a study, in its own unit: a fraction for `allowance`, TEU-days for `teu-days`,
   * money for `price`. `slot-values` takes the step alone, in slots. Absent: the study chooses.
   */
  readonly studyFrom?: number;
  readonly studyTo?: number;
  readonly studyStep?: number;
  /** With `average`, boxes may be fractions. Slots are always whole. */
  readonly boxes: (typeof BOXES)[number];
  /** The name of one of `Contract.proposals`, as it is spelt there. It fixes the slots. */
  readonly proposal?: string;
  /** Above 0. On an offer that changes, each number of slots is a multiple of it. */
  readonly lotSize?: number;
  /** Above 0. At most so many offers differ from today. */
  readonly mostChanges?: number;
  /** What the partner's page calls our carrier. */
  readonly ourName?: string;
  /** The spread of the weeks that `backtest` simulates where there is no Weeks table. */
  readonly forecastError?: number;
  /** The most changes of ship that a box may make. Absent: 1, where there are hubs. */
  readonly transhipments?: number;
}

export const DEFAULT_SETTINGS: Settings = {
  model: "exchange",
  swapAllowance: 0.1,
  allowanceChange: 0,
  demandChange: 0,
  rateChange: 0,
  engine: "highs",
  timeLimit: 10,
  gap: 0,
  boxes: "whole",
};
