import type { Spot } from "../grid";
import type { ProblemLog } from "../problem-log";
import { mayBeSameCurrency } from "../vocabulary/currencies";

/** Holds all of a contract's money to one currency, wherever that shows. */
export class Money {
  constructor(
    private readonly log: ProblemLog,
    /** The place in which each currency was first seen. */
    readonly currencies = new Map<string, string>(),
  ) {}

  isIn(code: string, spot: () => Spot): void {
    if (this.currencies.has(code)) return;
    const other = this.otherThan(code);
    if (other === undefined) {
      const seen = [...this.currencies].find(
        ([own]) => [own, code].includes("$") && ![own, code].includes("USD"),
      );
      if (seen) {
        const message = `This is in ${code}, and ${seen[1]} in ${seen[0]}. They are taken for one currency. If they are two, convert all money to one.`;
        this.log.warning(spot(), message);
      }
      this.currencies.set(code, spot().place);
      return;
    }
    const message = `This is in ${code}, but ${other}. A contract has one currency: convert all money to it.`;
    this.log.error(spot(), message, "amounts in another currency");
  }

  /** "Markets!D2 is in USD", where that is another currency than this. */
  otherThan(code: string): string | undefined {
    const other = [...this.currencies].find(([seen]) => !mayBeSameCurrency(seen, code));
    return other && `${other[1]} is in ${other[0]}`;
  }
}
