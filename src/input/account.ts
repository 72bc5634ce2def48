import type { Spot } from "./grid";

/** One column of a table, as it was read. Its place is that of its header. */
export interface HeaderAccount extends Spot {
  /** As typed. A header of several rows is joined: "Demand Min". */
  readonly text: string;
  /** An `ignored` column is known not to count: a remark, or one that Aliases sets aside. */
  readonly status: "read" | "unknown" | "ignored";
  /** "Revenue", or "Revenue 40" where sizes stand side by side. Present where it is read. */
  readonly meaning?: string;
  /** The unit that its figures are taken to be in: "per box", "TEU a week". */
  readonly unit?: string;
  /** A row of Aliases says what it means. */
  readonly isAliased: boolean;
}

/** What a header may be said to mean. The first unit is the usual one, and a text has none. */
export interface MeaningChoice {
  readonly meaning: string;
  readonly units: readonly string[];
}

/** A figure that a planner can check against their own: "Max", 1240, "TEU a week". */
export interface Total {
  readonly label: string;
  readonly value: number;
  readonly unit: string;
}

/** A port or a container type that matches nothing, and what it may stand for, likeliest first. */
export interface UnknownLabel extends Spot {
  readonly kind: "Port" | "Type";
  readonly text: string;
  readonly choices: readonly string[];
  /** What Aliases says that it stands for. It is listed so that the choice can be undone. */
  readonly meaning?: string;
}

/** The meaning that sets a column aside. It is the last of each table's choices. */
export const IGNORE = "Ignore";

/** A row of Aliases. It replaces any with the same table and text. */
export type AliasRow = readonly [table: string, text: string, means: string, unit: string];

export interface AliasChoice {
  /** The table that the header is in, or the kind of an `UnknownLabel`. */
  readonly table: string;
  readonly text: string;
  readonly meaning: string;
  readonly unit?: string;
}

export function aliasRow({ table, text, meaning, unit = "" }: AliasChoice): AliasRow {
  return [table, text, meaning, meaning === IGNORE ? "" : unit];
}
