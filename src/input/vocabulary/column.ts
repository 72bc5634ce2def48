import type { Quantity } from "./quantities";

export interface Column {
  readonly name: string;
  /** Other headers that mean the same. Case, spacing, punctuation and word order never matter. */
  readonly synonyms: readonly string[];
  /** Headers that usually mean the same. They give way to the name or a synonym. */
  readonly loosely?: readonly string[];
  readonly help: string;
  /** Absent: the column holds text. */
  readonly quantity?: Quantity;
  /** It may stand once per container size, in place of a Type column: Revenue 20, Revenue 40. */
  readonly bySize?: boolean;
  /** Its content may run on over several columns or rows. */
  readonly runsOn?: boolean;
  /** It may stand several times, and its figures are added up. */
  readonly addsUp?: boolean;
  /** Words before a figure that only repeat what the column says, as "up to" does under Max. */
  readonly qualifier?: RegExp;
  /** Words that say what a blank in it means, as "not for sale" does under a price. */
  readonly blankWords?: RegExp;
  /** It is what we pay or give, which an account shows with a minus sign. */
  readonly isOutgoing?: boolean;
  /**
   * Whether a text could be one of its cells. It is given where a planner may well have a column of
   * their own by this name, which is passed over if none of its cells fits.
   */
  readonly fits?: (text: string) => boolean;
}

export interface NumberColumn extends Column {
  readonly quantity: Quantity;
}

/** `headers` lists the synonyms, and after a semicolon the looser ones. */
export function text(name: string, headers: string, help: string): Column {
  const [synonyms = [], loosely = []] = headers.split(";").map((list) =>
    list
      .split(",")
      .map((header) => header.trim())
      .filter(Boolean),
  );
  return { name, synonyms, loosely, help };
}

export function number(
  name: string,
  quantity: Quantity,
  headers: string,
  help: string,
): NumberColumn {
  return { ...text(name, headers, help), quantity };
}

export function isNumberColumn(column: Column): column is NumberColumn {
  return column.quantity !== undefined;
}
