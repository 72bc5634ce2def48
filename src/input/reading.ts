import type { Case } from "../contract/contract";
import type { HeaderAccount, MeaningChoice, Total, UnknownLabel } from "./account";
import type { Area } from "./workbook";

export const TABLE_NAMES = [
  "Lines",
  "Markets",
  "Bounds",
  "ContainerTypes",
  "Offers",
  "PartnerMarkets",
  "PartnerBounds",
  "Settings",
  "Scenarios",
  "Proposals",
  "Hubs",
  "Weeks",
  "Aliases",
] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** What each table holds, in a line. */
export const TABLE_HELP: Readonly<Record<TableName, string>> = {
  Lines: "Each weekly loop, with its rotation, cycle days and your slots.",
  Markets: "Revenue and cost per box, by origin, destination and type.",
  Bounds: "The fewest and the most boxes a week in each market.",
  ContainerTypes: "The TEU and weight of each type, and whether it needs a plug.",
  Offers: "The terms with each partner on each line, where there are several partners.",
  PartnerMarkets: "Your estimate of the partner's revenue and cost, for the win-win study.",
  PartnerBounds: "Your estimate of the partner's boxes a week, for the win-win study.",
  Settings: "The model and its options, one to a row.",
  Scenarios: "What-ifs, one to a row, with settings as columns.",
  Proposals: "The slots of each round of a negotiation, a row per line that changes.",
  Hubs: "The ports at which boxes may change ship, and what that costs.",
  Weeks: "The boxes on offer in past weeks, for the back-test.",
  Aliases: "What a header, port or type of your own means.",
};

export interface Problem {
  /** An error means no solve. A warning or a note goes along with the result. */
  readonly severity: "error" | "warning" | "note";
  /** "Bounds!D14", or what stands in for a cell: "Lines", "--set". */
  readonly place: string;
  /** The value and the remedy, without the place. */
  readonly message: string;
  /** The cells to select, where the place is on a sheet. */
  readonly area?: Area;
}

/** "Bounds!D14: Min (40) is above Max (35) …". */
export function problemText({ place, message }: Problem): string {
  return `${place}: ${message}`;
}

export interface FoundTable {
  readonly table: TableName;
  readonly place: string;
  readonly area?: Area;
  /** What a formula would type to be handed it, header included: `Lines`, `Lines[#All]`. */
  readonly reference?: string;
  /** Rows of data. */
  readonly rows: number;
  /** Every column, left to right. Settings and Scenarios list none. */
  readonly headers: readonly HeaderAccount[];
  /** What any of its headers may be said to mean. */
  readonly choices: readonly MeaningChoice[];
  readonly totals: readonly Total[];
}

export interface Reading {
  /** Present exactly when no problem is an error. */
  readonly case?: Case;
  readonly problems: readonly Problem[];
  readonly found: readonly FoundTable[];
  readonly unknownLabels?: readonly UnknownLabel[];
}

export interface ScenarioReading extends Reading {
  readonly name: string;
  /** It stands for the Scenarios table itself, which cannot be read. */
  readonly isTableFault?: boolean;
}
