import { significant } from "../common/numbers";
import { listed, listedBriefly } from "../common/phrases";
import { DEFAULT_SETTINGS, type Settings } from "../contract/settings";
import { isBlank, quoted, type Spot, textOf, whyUnusable } from "./grid";
import { ProblemLog } from "./problem-log";
import { type NumberReading, readFigure, readNumber } from "./values/numbers";
import { unitOfLabel } from "./values/numerals";
import { MONEY_PER_SLOT, type Quantity } from "./vocabulary/quantities";
import type { Problem } from "./reading";
import { type Setting, type SettingEntry, settingNamed, SETTINGS } from "./vocabulary/settings";
import { settingEntries } from "./tables/settings";
import { didYouMean, nameKey } from "./vocabulary/spelling";
import { gridNamed, type Tables } from "./find/tables";
import type { Cell } from "./workbook";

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

/** The paper's names for its two models, and the engines' own spellings. */
const OTHER_SPELLINGS = new Map([
  ["M1", "exchange"],
  ["M2", "purchase"],
  ["GLPKJS", "glpk"],
]);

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

function currencyOf(entry: SettingEntry): string | undefined {
  const reading = readFigure(labelled(entry), entry.name, MONEY_PER_SLOT);
  return "label" in reading ? unitOfLabel(reading.label)?.currency : undefined;
}

function spotOf({ place, area }: SettingEntry): Spot {
  return area ? { place, area } : { place };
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

function valueOf(
  entry: SettingEntry,
  setting: Setting,
  log: ProblemLog,
): string | number | undefined {
  const { name, quantity, kind } = setting;
  if (!quantity) return wordOf(entry, setting, log);
  const reading =
    kind === "percent"
      ? readPercent(entry, name, quantity)
      : readNumber(labelled(entry), name, quantity);
  if ("fault" in reading) {
    log.error(spotOf(entry), reading.fault);
    return undefined;
  }
  if (kind === "percent" && Math.abs(reading.value) === 1 && reading.label === "") {
    const { value } = reading;
    const message = `${name} is ${value}, which is read as ${value * 100}%. If you mean ${value}%, type the % sign.`;
    log.warning(spotOf(entry), message);
  }
  return reading.value;
}

function wordOf(
  entry: SettingEntry,
  { name, choices }: Setting,
  log: ProblemLog,
): string | undefined {
  const unusable = whyUnusable(entry.value, name);
  if (unusable !== undefined) log.error(spotOf(entry), unusable);
  if (unusable !== undefined || entry.value === 0) return undefined;
  const word = textOf(entry.value);
  if (!choices) return word;

  const key = nameKey(OTHER_SPELLINGS.get(nameKey(word)) ?? word);
  const choice = choices.find((candidate) => nameKey(candidate) === key);
  if (choice === undefined) {
    log.error(spotOf(entry), `${name} is ${quoted(word)}. Choose ${listedBriefly(choices, "or")}.`);
  }
  return choice;
}

/** A unit in a setting's name is that of its value, as in "Time limit (minutes)". */
function labelled({ name, value }: SettingEntry): Cell {
  const label = /[([]([^()[\]]*)[)\]]/.exec(name)?.[1] ?? "";
  return typeof value === "number" && label !== "%" && unitOfLabel(label)
    ? { kind: "number", value, label }
    : value;
}

function readPercent(entry: SettingEntry, name: string, quantity: Quantity): NumberReading {
  const reading = readNumber(entry.value, name, { ...quantity, least: -Infinity, most: Infinity });
  if ("fault" in reading) return reading;

  const { least, most } = quantity;
  const { value } = reading;
  const hasSign = reading.label !== "";
  if (!hasSign && Math.abs(value) > 1) {
    const fault = `${name} is ${value}. Do you mean ${value}%? Type it with its % sign. Above 100%, in a range that a formula is given, put an apostrophe first: '150%.`;
    return { fault, kind: "percentages with no sign" };
  }
  if (value >= least && value <= most) return { ...reading, value };
  const fault = `${name} is ${significant(value * 100)}%. Type a percentage from ${least * 100}% to ${most * 100}%.`;
  return { fault, kind: "numbers out of range" };
}
