import { withCounterparts } from "../excel/counterparts";
import { asInWorkbook } from "../excel/given-ranges";
import { currentTables } from "../excel/inputs";
import { SETTINGS, type SettingEntry } from "../input/vocabulary/settings";
import {
  hasTable,
  settingsFromArgument,
  tablesFromArguments,
  type TableArguments,
  type Tables,
  withArguments,
} from "../input/find/tables";
import type { Cell } from "../input/workbook";
import type { Parameter } from "./descriptions";

/** A formula's arguments, whichever way it was given its tables. */
export interface Arguments {
  readonly tables: Tables;
  /** Settings that lie over those of `tables`. */
  readonly overrides: readonly SettingEntry[];
  /** The single value given for a parameter, or null. */
  value(parameter: string): Cell;
}

/** With `lines`, the arguments are all there is. Without, they lie over the workbook's tables. */
export async function readArguments(
  parameters: readonly Parameter[],
  values: readonly unknown[],
): Promise<Arguments> {
  const given = Object.fromEntries(
    parameters.map(({ name }, index) => [name, cellsOf(values[index])]),
  );
  const value = (parameter: string): Cell => given[parameter]?.[0]?.[0] ?? null;
  if (given.lines)
    return { tables: await asInWorkbook(tablesFromArguments(given)), overrides: [], value };

  const { settings = [], ...ranges } = given;
  const overrides = [...settingsFromArgument(settings), ...inPlaceOfOthers(ranges)];
  const workbook = await currentTables(overrides);
  const { tables } = withCounterparts(withArguments(workbook, ranges), workbook);
  return { tables, overrides, value };
}

/** A range that is given wins even where the Settings table names another table in its place. */
function inPlaceOfOthers(ranges: TableArguments): SettingEntry[] {
  const own = tablesFromArguments(ranges);
  return SETTINGS.filter(({ name }) => hasTable(own, name)).map(({ name }) => ({
    name,
    value: name,
    place: name,
  }));
}

/** Undefined for an argument that is left out. */
function cellsOf(value: unknown): Cell[][] | undefined {
  const rows = (Array.isArray(value) ? value : [[value]]) as unknown[][];
  const cells = rows.map((row) => row.map(cellOf));
  const isLoneNull = cells.length === 1 && cells[0]?.length === 1 && cells[0][0] === null;
  return isLoneNull ? undefined : cells;
}

function cellOf(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
    return value;
  }
  if (value === null || value === undefined) return null;
  // An error cell arrives as an object with its code, and so might a picture or a linked data type.
  const { code = "#VALUE!" } = value as { code?: string };
  return { kind: "error", text: code };
}
