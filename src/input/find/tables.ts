import { at } from "../../common/lists";
import { figure } from "../../common/numbers";
import { areaAddress, sameName } from "../addresses";
import { type Grid, isBlankOrZero, type Spot, textOf } from "../grid";
import { LIMITS } from "../limits";
import { type Location, locate } from "./locate";
import { MARGIN, withoutStrayCells } from "../flatten/margins";
import { ProblemLog } from "../problem-log";
import { TABLE_NAMES } from "../reading";
import { scenarioRows } from "../tables/scenarios";
import { type SettingEntry, settingNamed } from "../vocabulary/settings";
import { settingEntries } from "../tables/settings";
import type { Area, Catalogue, Cell, Workbook } from "../workbook";

/** Every input as it stood at one moment. Plain data, so that it can be compared and sent. */
export interface Tables {
  readonly from: "workbook" | "arguments";
  readonly grids: readonly Grid[];
  /** Tables that are there but cannot be read. Each is an error only for whoever needs it. */
  readonly unreadable: readonly Unreadable[];
  readonly manualCalculation: boolean;
}

interface Unreadable {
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

/** Reads the standard tables, and then any that a setting or a scenario names in their place. */
export async function readTables(
  workbook: Workbook,
  overrides: readonly SettingEntry[] = [],
): Promise<Tables> {
  const catalogue = await workbook.catalogue();
  const standard = await readNamed(workbook, catalogue, TABLE_NAMES);
  const others = await readNamed(workbook, catalogue, alternativeNames(standard.grids, overrides));
  return {
    from: "workbook",
    grids: [...standard.grids, ...others.grids],
    unreadable: [...standard.unreadable, ...others.unreadable],
    manualCalculation: catalogue.manualCalculation,
  };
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
  return { from: "arguments", grids, unreadable: [], manualCalculation: false };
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

function isNamed(name: string): (table: { readonly name: string }) => boolean {
  return (table) => sameName(table.name, name);
}

function alternativeNames(grids: readonly Grid[], overrides: readonly SettingEntry[]): string[] {
  // Faults are reported later, when these tables are read in earnest.
  const log = new ProblemLog();
  const [settings, scenarios] = [grids.find(isNamed("Settings")), grids.find(isNamed("Scenarios"))];
  const entries = [
    ...overrides,
    ...(settings ? settingEntries(settings, log) : []),
    ...(scenarios ? scenarioRows(scenarios, log).flatMap((row) => row.entries) : []),
  ];
  const names = new Map<string, string>();
  for (const { name, value } of entries) {
    const namesTable = settingNamed(name)?.key.endsWith("Table") === true && !isBlankOrZero(value);
    if (namesTable) names.set(textOf(value).toUpperCase(), textOf(value));
  }
  for (const name of TABLE_NAMES) names.delete(name.toUpperCase());
  return [...names.values()];
}

async function readNamed(
  workbook: Workbook,
  given: Catalogue,
  names: readonly string[],
): Promise<Pick<Tables, "grids" | "unreadable">> {
  const catalogue = await withNamesResolved(workbook, given, names);
  const unreadable: Unreadable[] = [];
  const wanted: { name: string; location: Location; window: Area }[] = [];
  for (const name of names) {
    const location = locate(catalogue, name);
    if (!location) continue;
    if ("fault" in location) {
      unreadable.push({ name, spot: { place: location.name }, fault: location.fault });
      continue;
    }
    const window = windowOn(location.area, catalogue);
    if (window.rowCount * window.columnCount > LIMITS.cellsPerTable) {
      unreadable.push(tooLarge(name, location.area));
    } else {
      wanted.push({ name, location, window });
    }
  }
  const cells = wanted.length > 0 ? await workbook.read(wanted.map(({ window }) => window)) : [];
  const grids = wanted.map(({ name, location, window }, index) =>
    sheetGrid(name, location, window, at(cells, index)),
  );
  return { grids, unreadable };
}

/** An area with its margin, cut off where the sheet's values end. */
function windowOn(area: Area, { sheets }: Catalogue): Area {
  const used = sheets.find(({ name }) => name === area.sheet)?.used;
  const row = Math.max(0, area.row - MARGIN.above);
  const column = Math.max(0, area.column - MARGIN.beside);
  const bottom = Math.min(
    area.row + area.rowCount + MARGIN.below,
    used ? used.row + used.rowCount : 0,
  );
  const right = Math.min(
    area.column + area.columnCount + MARGIN.beside,
    used ? used.column + used.columnCount : 0,
  );
  const [rowCount, columnCount] = [Math.max(1, bottom - row), Math.max(1, right - column)];
  return { sheet: area.sheet, row, column, rowCount, columnCount };
}

function sheetGrid(
  name: string,
  { area, source }: Location,
  { sheet, row, column }: Area,
  rows: readonly (readonly Cell[])[],
): Grid {
  const { rowCount, columnCount } = area;
  const range = { row: area.row - row, column: area.column - column, rowCount, columnCount };
  const cells = rows.map((cells) => withoutStrayCells(cells, range));
  return { name, rows: cells, range, corner: { sheet, row, column }, source };
}

function tooLarge(name: string, area: Area): Unreadable {
  const fault = `${name} spans more than ${figure(LIMITS.cellsPerTable)} cells, the most that SlotPlan reads. Clear any stray cells far from the data, or select the data alone and name that range ${name}.`;
  return { name, spot: { place: areaAddress(area), area }, fault };
}

async function withNamesResolved(
  workbook: Workbook,
  catalogue: Catalogue,
  tables: readonly string[],
): Promise<Catalogue> {
  const isWanted = ({ name }: { name: string }): boolean =>
    tables.some((table) => sameName(name, table) || sameName(name, `SlotPlan_${table}`));
  const wanted = catalogue.names.filter(isWanted);
  if (!workbook.resolve || wanted.length === 0) return catalogue;
  const others = catalogue.names.filter((name) => !isWanted(name));
  return { ...catalogue, names: [...(await workbook.resolve(wanted)), ...others] };
}
