import type { Book } from "./book";
import type { HostObject } from "./protocol";
import type { Cells } from "./references";

export const EVENTS = {
  changed: 10,
  activated: 11,
  deleted: 15,
  formatChanged: 18,
  rowHiddenChanged: 22,
  workbookActivated: 2203,
};

/** How the planner has Excel set up just now. */
export interface Desktop {
  anotherWorkbookInFront?: boolean;
  /** Names then give their formulas with `[#Alle]` for `[#All]`. */
  inGerman?: boolean;
  /** Names then give their addresses in that style. */
  usesR1C1?: boolean;
}

/** What the objects of one running Excel share. */
export interface Session {
  readonly book: Book;
  readonly desktop: Desktop;
  /** Ranges that Office.js has asked to keep between requests. */
  readonly kept: Map<string, HostObject>;
  /** The events that the add-in has registered for. */
  readonly subscriptions: Set<number>;
  raise(event: number, details: object): void;
  /** The add-in has changed these cells. */
  edited(cells: Cells): void;
  setDirty(cells: Cells): void;
  calculate(): void;
}
