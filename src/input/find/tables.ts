import { sameName } from "../addresses";
import { type Grid, isBlankOrZero, type Spot } from "../grid";
import { ProblemLog } from "../problem-log";
import { settingEntries } from "../tables/settings";
import type { SettingEntry } from "../vocabulary/settings";
import type { Surroundings } from "./strays";

/** Every input as it stood at one moment. Plain data, so that it can be compared and sent. */
export interface Tables extends Surroundings {
  readonly from: "workbook" | "arguments";
  readonly grids: readonly Grid[];
  /** Tables that are there but cannot be read. Each is an error only for whoever needs it. */
  readonly unreadable: readonly Unreadable[];
  readonly manualCalculation: boolean;
  /** Excel would not say which cells are merged. */
  readonly areMergesUnknown?: boolean;
}

export interface Unreadable {
  readonly name: string;
  readonly spot: Spot;
  readonly fault: string;
}

type Cells = Grid["rows"];

/** A formula's arguments. Text is a range of one cell. */
export interface TableArguments {
  readonly lines?: Cells;
  readonly markets?: Cells;
  readonly bounds?: Cells;
  readonly settings?: Cells;
  readonly containerTypes?: Cells;
  readonly offers?: Cells;
  readonly proposals?: Cells;
  readonly hubs?: Cells;
  readonly aliases?: Cells;
}

export function tablesFromArguments(given: TableArguments): Tables {
  const named = [
    ["Lines", given.lines],
    ["Markets", given.markets],
    ["Bounds", given.bounds],
    ["Settings", given.settings],
    ["ContainerTypes", given.containerTypes],
    ["Offers", given.offers],
    ["Proposals", given.proposals],
    ["Hubs", given.hubs],
    ["Aliases", given.aliases],
  ] as const;
  const grids = named.flatMap(([name, rows]) =>
    rows?.some((row) => !row.every(isBlankOrZero)) ? [argumentGrid(name, rows)] : [],
  );
  return {
    from: "arguments",
    grids,
    unreadable: [],
    strays: [],
    looseWords: [],
    manualCalculation: false,
  };
}

/** The workbook's tables, with those that a formula was given in their place. */
export function withArguments(tables: Tables, given: Omit<TableArguments, "settings">): Tables {
  const { grids } = tablesFromArguments(given);
  if (grids.length === 0) return tables;
  const isKept = ({ name }: { readonly name: string }): boolean => !grids.some(isNamed(name));
  return {
    ...tables,
    grids: [...grids, ...tables.grids.filter(isKept)],
    unreadable: tables.unreadable.filter(isKept),
  };
}

/** A formula's `settings` argument, to lay over the workbook's own tables. */
export function settingsFromArgument(cells: Cells): SettingEntry[] {
  return settingEntries(argumentGrid("Settings", cells), new ProblemLog());
}

function argumentGrid(name: string, rows: Cells): Grid {
  const columnCount = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return { name, rows, range: { row: 0, column: 0, rowCount: rows.length, columnCount } };
}

/** Whether there is a table of this name, readable or not. */
export function hasTable({ grids, unreadable }: Tables, name: string): boolean {
  return [...grids, ...unreadable].some(isNamed(name));
}

/** A table's grid. If it is there but cannot be read, the reason is logged. */
export function gridNamed(tables: Tables, name: string, log: ProblemLog): Grid | undefined {
  const unreadable = tables.unreadable.find(isNamed(name));
  if (unreadable) log.error(unreadable.spot, unreadable.fault);
  return tables.grids.find(isNamed(name));
}

export function isNamed(name: string): (table: { readonly name: string }) => boolean {
  return (table) => sameName(table.name, name);
}
