import { settingNamed, type SettingEntry } from "../input/vocabulary/settings";
import { readTables } from "../input/find/read-tables";
import { type Tables } from "../input/find/tables";
import { fingerprint } from "../jobs/fingerprint";
import { meaningOf } from "./meaning";
import { openWorkbook } from "./workbook";

/** The tables as some caller needs them: a formula may name one that the workbook does not. */
interface View {
  readonly choices: readonly SettingEntry[];
  readInProgress?: Promise<Tables>;
  /** Absent after a read has failed. */
  meaning?: string;
}

const views = new Map<string, View>();
let latest: Tables | undefined;
let revision = 0;

/** The workbook's input tables. Callers share a read in progress, but never an old one. */
export function currentTables(overrides: readonly SettingEntry[] = []): Promise<Tables> {
  const choices = overrides.filter(({ name }) => settingNamed(name)?.key.endsWith("Table"));
  const key = fingerprint(choices);
  const view = views.get(key) ?? { choices };
  views.set(key, view);
  return (view.readInProgress ??= read(view));
}

/** Reads again whatever anyone has asked for, and says how often that has changed so far. */
export async function inputsRevision(): Promise<{ tables: Tables; revision: number }> {
  const others = [...views.values()].map(({ choices }) => currentTables(choices));
  const [tables] = await Promise.all([currentTables(), ...others]);
  return { tables, revision };
}

/** After an edit, a read that began before it must serve no further caller. */
export function forgetReadsInProgress(): void {
  for (const view of views.values()) view.readInProgress = undefined;
}

/** The workbook's own tables as last read, which costs no request. */
export function latestTables(): Tables | undefined {
  return latest;
}

/** Whether both describe the same case and scenarios, wherever and however they are typed. */
export function sameInputs(one: Tables, other: Tables): boolean {
  return meaningOf(one).cases === meaningOf(other).cases;
}

function read(view: View): Promise<Tables> {
  const finish = (tables?: Tables): void => {
    if (view.readInProgress === reading) view.readInProgress = undefined;
    const meaning = tables && meaningOf(tables, view.choices).whole;
    if (meaning === undefined || meaning !== view.meaning) revision++;
    view.meaning = meaning;
    if (tables && view.choices.length === 0) latest = tables;
  };
  const reading: Promise<Tables> = readTables(openWorkbook(), view.choices).then(
    (tables) => {
      finish(tables);
      return tables;
    },
    (error: unknown) => {
      finish();
      throw error;
    },
  );
  return reading;
}
