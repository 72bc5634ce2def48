import { at } from "../../common/lists";
import { figure } from "../../common/numbers";
import { areaAddress, sameName } from "../addresses";
import { type Grid, isBlankOrZero, textOf } from "../grid";
import { LIMITS } from "../limits";
import { ProblemLog } from "../problem-log";
import { TABLE_NAMES } from "../reading";
import { scenarioRows } from "../tables/scenarios";
import { settingEntries } from "../tables/settings";
import { TableOpener } from "../tables/table-opener";
import { type SettingEntry, settingNamed } from "../vocabulary/settings";
import { nameKey } from "../vocabulary/spelling";
import type { Area, Catalogue, Workbook } from "../workbook";
import { type Location, locate } from "./locate";
import { areasAround, surroundingsOf } from "./strays";
import { hasTable, isNamed, type Tables, type Unreadable } from "./tables";
import { gridIn, windowOn } from "./windows";

/** A table to read, and what it is called in the workbook. */
interface Sought {
  readonly name: string;
  readonly called: string;
}

interface Located {
  readonly name: string;
  readonly location: Location;
  readonly window: Area;
}

/** Reads the standard tables, and then any that a setting, a scenario or Aliases names. */
export async function readTables(
  workbook: Workbook,
  overrides: readonly SettingEntry[] = [],
): Promise<Tables> {
  const catalogue = await workbook.catalogue();
  const standard = await locateAll(
    workbook,
    catalogue,
    TABLE_NAMES.map((name) => ({ name, called: name })),
  );
  const around = areasAround(catalogue, standard.located.map(takenBy));
  const first = await readGrids(workbook, standard.located, around);
  const tables: Tables = {
    from: "workbook",
    grids: first.grids,
    unreadable: standard.unreadable,
    strays: [],
    looseWords: [],
    manualCalculation: catalogue.manualCalculation,
    ...(first.areMergesUnknown && { areMergesUnknown: true }),
  };

  const others = await locateAll(workbook, catalogue, [
    ...namedInAliases(tables),
    ...namedInSettings(tables, overrides),
  ]);
  const second = await readGrids(workbook, others.located, []);
  const taken = [...standard.located, ...others.located].map(takenBy);
  const outside = around.map((area, index) =>
    surroundingsOf(area, at(first.further, index), taken),
  );
  return {
    ...tables,
    grids: [...first.grids, ...second.grids],
    unreadable: [...standard.unreadable, ...others.unreadable],
    strays: outside.flatMap(({ strays }) => strays),
    looseWords: outside.flatMap(({ looseWords }) => looseWords),
  };
}

function takenBy({ location: { area, source, hiddenHeader } }: Located): Area {
  // The row above may be its header.
  const above = area.row > 0 && (source.kind === "name" || hiddenHeader) ? 1 : 0;
  return {
    ...area,
    row: area.row - above,
    rowCount: area.rowCount + above + Number(source.hasTotals ?? 0),
  };
}

function namedInSettings({ grids }: Tables, overrides: readonly SettingEntry[]): Sought[] {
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
  return [...names.values()].map((name) => ({ name, called: name }));
}

function namedInAliases(tables: Tables): Sought[] {
  return new TableOpener(tables, new ProblemLog()).aliases.rows.flatMap(
    ({ table, text, means }) => {
      const name = TABLE_NAMES.find((candidate) => nameKey(candidate) === nameKey(means));
      return sameName(table, "Sheet") && name && !hasTable(tables, name)
        ? [{ name, called: text }]
        : [];
    },
  );
}

async function locateAll(
  workbook: Workbook,
  given: Catalogue,
  sought: readonly Sought[],
): Promise<{ located: Located[]; unreadable: Unreadable[] }> {
  const catalogue = await withNamesResolved(
    workbook,
    given,
    sought.map(({ called }) => called),
  );
  const [located, unreadable]: [Located[], Unreadable[]] = [[], []];
  for (const { name, called } of sought) {
    const location = locate(catalogue, called);
    if (!location) continue;
    if ("fault" in location) {
      unreadable.push({ name, spot: { place: location.name }, fault: location.fault });
      continue;
    }
    const window = windowOn(location, catalogue);
    const fault = faultOf(name, location, window);
    if (fault === undefined) located.push({ name, location, window });
    else
      unreadable.push({
        name,
        spot: { place: areaAddress(location.area), area: location.area },
        fault,
      });
  }
  return { located, unreadable };
}

function faultOf(name: string, { area, hiddenHeader }: Location, window: Area): string | undefined {
  if (window.rowCount * window.columnCount > LIMITS.cellsPerTable) {
    return `${name} spans more than ${figure(LIMITS.cellsPerTable)} cells, the most that SlotPlan reads. Clear any stray cells far from the data, or select the data alone and name that range ${name}.`;
  }
  const isHeadless = hiddenHeader !== undefined && area.row === 0;
  return isHeadless
    ? `The header row of ${name} is switched off. Tick Table Design > Header Row.`
    : undefined;
}

/** `further` areas come in the same request, with their values alone. */
async function readGrids(
  workbook: Workbook,
  located: readonly Located[],
  further: readonly Area[],
): Promise<{ grids: Grid[]; further: Grid["rows"][]; areMergesUnknown?: boolean }> {
  const windows = located.map(({ window }) => window);
  if (windows.length + further.length === 0) return { grids: [], further: [] };
  const cells = await workbook.read([...windows, ...further]);
  const marks = windows.length > 0 ? await workbook.marks?.(windows) : undefined;
  const merges = windows.length > 0 ? await workbook.merges?.(windows) : undefined;
  const grids = located.map(({ name, location, window }, index) =>
    gridIn(name, location, window, {
      rows: at(cells, index),
      marks: marks?.[index],
      merges: merges?.[index],
    }),
  );
  return {
    grids,
    further: cells.slice(windows.length),
    areMergesUnknown: workbook.merges && windows.length > 0 && !merges,
  };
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
