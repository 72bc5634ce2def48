import { listed } from "../common/phrases";
import { DEFAULT_SETTINGS, type Settings } from "../contract/settings";
import { gridNamed, type Tables } from "./find/tables";
import { isBlank, quoted, type Spot } from "./grid";
import { ProblemLog } from "./problem-log";
import type { Problem } from "./reading";
import { settingEntries } from "./tables/settings";
import { currencyOf, spotOf, valueOf } from "./values/setting";
import { type Setting, type SettingEntry, settingNamed, SETTINGS } from "./vocabulary/settings";
import { didYouMean } from "./vocabulary/spelling";

export interface SettingsReading {
  /** A setting with an error keeps the value that it had before. */
  readonly settings: Settings;
  readonly problems: readonly Problem[];
  /** The rows of the Settings table, with or without a value. */
  readonly entries: readonly SettingEntry[];
  /** Where each setting got its value. */
  readonly spots: Partial<Record<keyof Settings, Spot>>;
  /** The currency of Purchase price, where its cell shows one. */
  readonly currency?: string;
}

/** The defaults, then the Settings table, then each override in turn. */
export function readSettings(
  tables: Tables,
  overrides: readonly SettingEntry[] = [],
): SettingsReading {
  const log = new ProblemLog();
  const grid = gridNamed(tables, "Settings", log);
  const entries = grid ? settingEntries(grid, log) : [];
  return { ...settingsFrom([...entries, ...overrides], log), entries };
}

/** The defaults, then each entry in turn. */
export function settingsFrom(
  entries: readonly SettingEntry[],
  log = new ProblemLog(),
): Omit<SettingsReading, "entries"> {
  const values = new Map<keyof Settings, string | number>();
  const spots: SettingsReading["spots"] = {};
  let currency: string | undefined;

  for (const entry of entries) {
    const setting = settingOf(entry, log);
    if (!setting || isBlank(entry.value)) continue;
    const value = valueOf(entry, setting, log);
    if (value === undefined) continue;
    if (value === 0 && setting.zeroIsDefault) values.delete(setting.key);
    else values.set(setting.key, value);
    spots[setting.key] = spotOf(entry);
    if (setting.key === "purchasePrice") currency = currencyOf(entry);
    if (entry.mayBeBlank && !setting.zeroIsDefault && DEFAULT_SETTINGS[setting.key] !== 0) {
      const message = `${setting.name} is read as 0. Excel gives a formula 0 for a blank cell too, so if this one is blank, type its value or delete its row.`;
      log.warning(spotOf(entry), message);
    }
  }
  const settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(values) };
  return { settings, problems: log.problems(), spots, currency };
}

function settingOf(entry: SettingEntry, log: ProblemLog): Setting | undefined {
  const setting = settingNamed(entry.name);
  if (entry.fault !== undefined) {
    log.error(spotOf(entry), entry.fault);
    return undefined;
  }
  if (!setting) {
    const names = SETTINGS.map(({ name }) => name);
    const remedy = (): string =>
      didYouMean(entry.name, names) || ` The settings are ${listed(names)}.`;
    const message = (): string => `${quoted(entry.name)} is not a setting.${remedy()}`;
    log.error(spotOf(entry), message, "unknown settings");
  }
  return setting;
}
