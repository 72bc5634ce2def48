import { IGNORE } from "../account";
import type { Spot } from "../grid";
import { labelKey, nameKey } from "./spelling";
import type { Unit } from "./units";

/** A row of Aliases. Its place is that of its text. */
export interface Alias extends Spot {
  /** A table's name, or Port, Type or Sheet. Empty: anywhere. */
  readonly table: string;
  readonly text: string;
  readonly means: string;
  readonly unit?: Unit;
}

export function isIgnored(alias: Alias | undefined): boolean {
  return alias !== undefined && nameKey(alias.means) === nameKey(IGNORE);
}

export function aliasKey(table: string, text: string): string {
  return `${nameKey(table)}\n${labelKey(text)}`;
}

/** The workbook's own vocabulary. */
export class Aliases {
  private readonly byKey: ReadonlyMap<string, Alias>;

  constructor(readonly rows: readonly Alias[] = []) {
    this.byKey = new Map(rows.map((alias) => [aliasKey(alias.table, alias.text), alias]));
  }

  /** What a text means in the first of these places that has a row for it, or else anywhere. */
  find(text: string, ...tables: readonly string[]): Alias | undefined {
    if (this.rows.length === 0) return undefined;
    return [...tables, ""].map((table) => this.byKey.get(aliasKey(table, text))).find(Boolean);
  }

  /** The port or type that a text stands for. */
  standsFor(text: string, kind: "Port" | "Type"): string {
    const alias = this.find(text, kind);
    return alias && !isIgnored(alias) ? alias.means : text;
  }
}
