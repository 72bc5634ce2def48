import { DEFAULT_SETTINGS, type Settings } from "../../contract/settings";
import { settingRows, SETTINGS } from "../../input/vocabulary/settings";

/** The settings that change what the figures mean, and are easily left on. */
const ASSUMPTIONS: readonly (keyof Settings)[] = [
  "teuDays",
  "allowanceChange",
  "purchasePrice",
  "demandChange",
  "rateChange",
  "linesTable",
  "marketsTable",
  "boundsTable",
  "lotSize",
  "mostChanges",
];

/** Those that are set, each as "Demand change = 10%". */
export function assumedSettings(settings: Settings): string[] {
  const names = SETTINGS.filter(
    ({ key }) => ASSUMPTIONS.includes(key) && settings[key] !== DEFAULT_SETTINGS[key],
  ).map(({ name }) => name);
  return settingRows(settings)
    .filter(({ name }) => names.includes(name))
    .map(({ name, value }) => `${name} = ${String(value)}`);
}
