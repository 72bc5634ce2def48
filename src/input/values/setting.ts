import { significant } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import { quoted, type Spot, textOf, whyUnusable } from "../grid";
import type { ProblemLog } from "../problem-log";
import { conversionOf, MONEY_PER_SLOT, type Quantity } from "../vocabulary/quantities";
import type { Setting, SettingEntry } from "../vocabulary/settings";
import { NO_LIMIT, NOTHING } from "../vocabulary/signals";
import { nameKey } from "../vocabulary/spelling";
import { looksLikeUnit } from "../vocabulary/units";
import type { Cell } from "../workbook";
import { type NumberReading, readFigure, readNumber } from "./numbers";
import { unitOfLabel } from "./numerals";

/** The paper's names for its two models, and the engines' own spellings. */
const OTHER_SPELLINGS = new Map([
  ["M1", "exchange"],
  ["M2", "purchase"],
  ["GLPKJS", "glpk"],
]);

/** Undefined, with an error, where the value does not suit its setting. */
export function valueOf(
  entry: SettingEntry,
  setting: Setting,
  log: ProblemLog,
): string | number | undefined {
  const { name, quantity, kind } = setting;
  if (isLeftOpen(entry, setting)) return undefined;
  if (!quantity) return wordOf(entry, setting, log);
  if (isInOtherUnit(entry, setting, quantity)) {
    const message = `${name} is given in ${quoted(unitOf(entry))}, which does not convert to ${quantity.unit}. Give it in ${quantity.unit}, and correct these words.`;
    log.error(spotOf(entry), message);
    return undefined;
  }
  const reading =
    kind === "percent"
      ? readPercent(entry, name, quantity)
      : readNumber(labelled(entry), name, quantity);
  if ("fault" in reading) {
    log.error(spotOf(entry), reading.fault);
    return undefined;
  }
  const { value, label } = reading;
  const isDoubtful = Math.abs(value) === 1 || (value !== 0 && unitOf(entry) === "%");
  if (kind === "percent" && isDoubtful && label === "") {
    const message = `${name} is ${value}, which is read as ${significant(value * 100)}%. If you mean ${value}%, type the % sign.`;
    log.warning(spotOf(entry), message);
  }
  const isNearOne = value !== 1 && Math.abs(value - 1) <= 0.2;
  if (/(Rate|Demand) change/.test(name) && isNearOne && !/^\W?\+|up/i.test(textOf(entry.value))) {
    const percent = significant(value * 100);
    const message = `${name} is read as a rise of ${percent}%. For ${percent}% of today's, type ${significant(percent - 100)}%. For the rise, type "up ${percent}%".`;
    log.warning(spotOf(entry), message);
  }
  return reading.value;
}

/** "n/a" keeps the default, as a blank does. "None" is a Model, and could be a name. */
function isLeftOpen({ value }: SettingEntry, { kind, zeroIsDefault }: Setting): boolean {
  const text = textOf(value);
  if (kind === "name") return /^(\p{Pd}|n\/a)$/iu.test(text);
  return zeroIsDefault === true && (NOTHING.test(text) || NO_LIMIT.test(text));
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

/** The unit beside a setting's value, or in its name, as in "Time limit (minutes)". */
function unitOf({ name, unit }: SettingEntry): string {
  return unit ?? /[([]([^()[\]]*)[)\]]/.exec(name)?.[1] ?? "";
}

function isInOtherUnit(entry: SettingEntry, { kind }: Setting, quantity: Quantity): boolean {
  const label = unitOf(entry);
  const unit = unitOfLabel(label);
  if (entry.value === 0 || label === "%") return false;
  if (!unit) return quantity === MONEY_PER_SLOT && looksLikeUnit(label);
  return kind === "percent" ? unit.currency !== undefined : !conversionOf(unit, quantity);
}

function labelled(entry: SettingEntry): Cell {
  const [{ value }, label] = [entry, unitOf(entry)];
  return typeof value === "number" && label !== "%" && unitOfLabel(label)
    ? { kind: "number", value, label }
    : value;
}

/** "5% down" is −5%. */
function signed(text: string): string {
  const [, before, percent = "", after] =
    /^(?:(\p{L}+) (?:by )?)?([\d.,]+ ?%)(?: (\p{L}+))?$/u.exec(text) ?? [];
  const way = `${before ?? ""}${after ?? ""}`;
  if (/^(up|plus|higher|more|increase)$/i.test(way)) return percent;
  return /^(down|minus|lower|less|decrease|cut)$/i.test(way) ? `-${percent}` : text;
}

function readPercent(entry: SettingEntry, name: string, quantity: Quantity): NumberReading {
  const typed = typeof entry.value === "string" ? signed(entry.value.trim()) : entry.value;
  const isPercent = typeof typed === "number" && Math.abs(typed) > 1 && unitOf(entry) === "%";
  const reading = readNumber(isPercent ? `${typed}%` : typed, name, {
    ...quantity,
    least: -Infinity,
    most: Infinity,
  });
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

export function currencyOf(entry: SettingEntry): string | undefined {
  const reading = readFigure(labelled(entry), entry.name, MONEY_PER_SLOT);
  return "label" in reading ? unitOfLabel(reading.label)?.currency : undefined;
}

export function spotOf({ place, area }: SettingEntry): Spot {
  return area ? { place, area } : { place };
}
