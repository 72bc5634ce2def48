import { tidy } from "../../common/numbers";
import { BOXES, ENGINES, MODELS, type Settings } from "../../contract/settings";
import { isBlank, quoted, type Spot, textOf } from "../grid";
import { LIMITS } from "../limits";
import { MONEY_PER_SLOT, type Quantity, SLOTS } from "./quantities";
import { nameKey } from "./spelling";
import type { Cell } from "../workbook";

/** A setting as it was typed, anywhere. Its place is that of the value. */
export interface SettingEntry extends Spot {
  readonly name: string;
  /** A blank keeps the value that the setting already has. */
  readonly value: Cell;
  /** A unit in the cell beside the value. */
  readonly unit?: string;
  /** The value is a 0 in a formula's argument, which is also how Excel passes a blank. */
  readonly mayBeBlank?: boolean;
  /** What is wrong with how it is written, whatever its value. */
  readonly fault?: string;
}

export interface Setting {
  readonly name: string;
  readonly key: keyof Settings;
  /** A `name` is that of a table or a partner. */
  readonly kind: "choice" | "percent" | "number" | "name";
  readonly choices?: readonly string[];
  /** The range of a number, or of a percentage as a fraction. */
  readonly quantity?: Quantity;
  readonly zeroIsDefault?: boolean;
  readonly help: string;
}

type Kind = Pick<Setting, "kind" | "quantity" | "zeroIsDefault">;

function percent(least: number, most: number): Kind {
  return {
    kind: "percent",
    quantity: { unit: "percent", least, most, measures: { percent: 0.01 } },
  };
}

function positive(quantity: Quantity): Kind {
  return { kind: "number", quantity, zeroIsDefault: true };
}

const STUDY_RANGE: Quantity = {
  ...MONEY_PER_SLOT,
  unit: "the study's unit",
  least: -1,
  measures: { percent: 0.01 },
  isCount: true,
};

/** The one vocabulary of the Settings table, Scenarios, formulas, the pane and `--set`. */
export const SETTINGS: readonly Setting[] = [
  {
    name: "Model",
    key: "model",
    kind: "choice",
    choices: MODELS,
    help: "exchange swaps slots, purchase also buys and sells them, current keeps today's contract, none uses your own slots alone.",
  },
  {
    name: "TEU-days",
    key: "teuDays",
    ...positive({ unit: "TEU-days", least: 0, most: 1_000_000_000, isCount: true }),
    help: "A fixed volume to exchange. Blank or 0: the most profitable volume.",
  },
  {
    name: "Swap allowance",
    key: "swapAllowance",
    ...percent(-1, 10),
    help: "Room above the current contract, where there are no Max in and Max out columns.",
  },
  {
    name: "Allowance change",
    key: "allowanceChange",
    ...percent(-1, 10),
    help: "Loosens or tightens every limit on slots in and out.",
  },
  {
    name: "Purchase price",
    key: "purchasePrice",
    ...positive(MONEY_PER_SLOT),
    help: "One price per TEU for all lines that are for sale. Blank or 0: each line's own.",
  },
  {
    name: "Demand change",
    key: "demandChange",
    ...percent(-1, 10),
    help: "Scales every Max. A Min above the new Max is lowered to it.",
  },
  { name: "Rate change", key: "rateChange", ...percent(-1, 10), help: "Scales every Revenue." },
  { name: "Lines", key: "linesTable", kind: "name", help: "A table to read in place of Lines." },
  {
    name: "Markets",
    key: "marketsTable",
    kind: "name",
    help: "A table to read in place of Markets.",
  },
  {
    name: "Bounds",
    key: "boundsTable",
    kind: "name",
    help: "A table to read in place of Bounds, such as Bounds_Peak.",
  },
  {
    name: "Engine",
    key: "engine",
    kind: "choice",
    choices: ENGINES,
    help: "The solver to use: highs or glpk.",
  },
  {
    name: "Time limit",
    key: "timeLimit",
    ...positive({ unit: "seconds", least: 0, most: 86_400, measures: { second: 1, minute: 60 } }),
    help: "Seconds per solve. The best plan so far is kept when they run out.",
  },
  {
    name: "Gap",
    key: "gap",
    ...percent(0, 0.99),
    help: "Stop once the profit is proven to be this near the best possible.",
  },
  {
    name: "Partner",
    key: "partner",
    kind: "name",
    help: "The partner's name on its page. With Offers: whose markets PartnerMarkets holds.",
  },
  {
    name: "Study from",
    key: "studyFrom",
    kind: "number",
    quantity: STUDY_RANGE,
    help: "Where a study starts: an allowance change, TEU-days or a price.",
  },
  {
    name: "Study to",
    key: "studyTo",
    kind: "number",
    quantity: STUDY_RANGE,
    help: "Where a study ends.",
  },
  {
    name: "Study step",
    key: "studyStep",
    ...positive({ ...STUDY_RANGE, least: 0 }),
    help: "The distance between a study's points, or the slots that slot-values adds and removes.",
  },
  {
    name: "Boxes",
    key: "boxes",
    kind: "choice",
    choices: BOXES,
    help: "whole plans whole boxes. average allows fractions, as in a weekly average, and is much faster.",
  },
  {
    name: "Proposal",
    key: "proposal",
    kind: "name",
    help: "A round in Proposals to value: its slots are fixed, and the cargo is planned.",
  },
  {
    name: "Lot size",
    key: "lotSize",
    ...positive({ ...SLOTS, isWhole: true }),
    help: "On an offer that changes, slots come in multiples of this. Blank or 0: any number.",
  },
  {
    name: "Most changes",
    key: "mostChanges",
    ...positive({ unit: "offers", least: 0, most: LIMITS.offers, isWhole: true }),
    help: "At most so many offers differ from today. Blank or 0: no limit.",
  },
  { name: "Our name", key: "ourName", kind: "name", help: "What the partner's page calls you." },
  {
    name: "Forecast error",
    key: "forecastError",
    ...percent(0, 1),
    zeroIsDefault: true,
    help: "How far weeks stray from Max, for a back-test on simulated weeks where there is no Weeks table.",
  },
  {
    name: "Transhipments",
    key: "transhipments",
    kind: "number",
    quantity: { unit: "changes of ship", least: 0, most: 100, isWhole: true },
    help: "The most changes of ship that a box may make. Blank: 1, where there are hubs.",
  },
];

/** Finds a setting whatever the case, the punctuation or a unit in brackets. */
export function settingNamed(name: string): Setting | undefined {
  const key = nameKey(name.replace(/[([][^()[\]]*[)\]]/g, ""));
  return SETTINGS.find((setting) => nameKey(setting.name) === key);
}

export function isChoice(text: string): boolean {
  return SETTINGS.some(({ choices }) => choices?.includes(text.toLowerCase()));
}

/** Splits "Model=purchase; TEU-days=19250". Whatever is wrong is reported when it is read. */
export function parseSettingsText(text: string, place: string): SettingEntry[] {
  // A comma parts two settings only where a name and its "=" follow: "19,250" stays whole.
  const parts = text.split(/[;\n]|,(?= ?\p{L}[^=,;]{0,30}=)/u).filter((part) => !isBlank(part));
  return withRepeatsFaulted(
    parts.map((part) => {
      const [name = "", ...value] = part.split("=");
      const entry = { name: name.trim(), value: value.join("=").trim(), place };
      const fault = `${quoted(part)} has no "=". Write a setting as Name=Value, such as Model=purchase.`;
      return value.length > 0 ? entry : { ...entry, fault };
    }),
  );
}

/** Within one table or text, the last of two values must not win in silence. */
export function withRepeatsFaulted(entries: readonly SettingEntry[]): SettingEntry[] {
  const firsts = new Map<Setting, SettingEntry>();
  return entries.map((entry) => {
    const setting = settingNamed(entry.name);
    if (!setting || isBlank(entry.value)) return entry;
    const first = firsts.get(setting) ?? entry;
    firsts.set(setting, first);
    if (textOf(first.value) === textOf(entry.value)) return entry;
    const fault = `${setting.name} is set twice: to ${quoted(entry.value)} here, and to ${quoted(first.value)} in ${first.place}. Delete one of them.`;
    return { fault, ...entry };
  });
}

/** The settings that have a value, to show. Each reads back as what it was. */
export function settingRows(settings: Settings): { name: string; value: string | number }[] {
  return SETTINGS.flatMap(({ name, key, kind }) => {
    const value = settings[key];
    if (value === undefined) return [];
    return [{ name, value: kind === "percent" ? `${tidy(Number(value) * 100)}%` : value }];
  });
}
