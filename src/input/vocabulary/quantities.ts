import type { Measure, Time, Unit } from "./units";

/** What a figure is multiplied by: a factor, and the TEU of its box to some power. */
export interface Conversion {
  readonly factor: number;
  readonly teuPower: number;
}

type Conversions<Key extends string> = Readonly<Partial<Record<Key, number | Conversion>>>;

/** What a number counts, and so which values and units make sense for it. */
export interface Quantity {
  /** As a message says it: "TEU", "money per box". */
  readonly unit: string;
  readonly least: number;
  readonly most: number;
  /** The units that convert exactly and have one meaning. Any other is refused. */
  readonly measures?: Conversions<Measure>;
  readonly bases?: Conversions<Measure>;
  readonly periods?: Conversions<Time>;
  /** The units to offer, the usual one first. */
  readonly choices?: readonly string[];
  readonly isMoney?: boolean;
  /** Never given to three decimals, so that "1,100" can only be eleven hundred. */
  readonly isCount?: boolean;
  readonly isWhole?: boolean;
}

const PER_BOX = { box: 1, TEU: { factor: 1, teuPower: 1 }, FEU: { factor: 0.5, teuPower: 1 } };
const WEIGHTS = { tonne: 1, kg: 0.001, lb: 0.00045359237 };

// The upper limits leave room for any currency, and for 999,999 typed to mean "no limit".
export const SLOTS: Quantity = {
  unit: "TEU",
  least: 0,
  most: 1_000_000,
  measures: { TEU: 1, FEU: 2 },
  bases: { ship: 1, leg: 1 },
  periods: { week: 1, voyage: 1 },
  choices: ["TEU a week", "FEU a week"],
  isCount: true,
};

/** A month has no fixed number of weeks, and a year's cargo may sail in 50 of them, or in 52. */
export const BOXES: Quantity = {
  unit: "boxes a week",
  least: 0,
  most: 10_000_000,
  measures: { box: 1, TEU: { factor: 1, teuPower: -1 }, FEU: { factor: 2, teuPower: -1 } },
  periods: { week: 1, fortnight: 0.5 },
  choices: ["boxes a week", "TEU a week", "FEU a week"],
};

export const MONEY_PER_BOX: Quantity = {
  unit: "money per box",
  least: -1_000_000_000,
  most: 1_000_000_000,
  bases: PER_BOX,
  choices: ["per box", "per TEU", "per FEU", "thousands per box"],
  isMoney: true,
};

export const MONEY_PER_SLOT: Quantity = {
  ...MONEY_PER_BOX,
  unit: "money per TEU",
  least: 0,
  bases: { TEU: 1, FEU: 0.5 },
  periods: { week: 1, voyage: 1 },
  choices: ["per TEU", "per FEU", "thousands per TEU"],
};

export const DAYS: Quantity = {
  unit: "days",
  least: 0,
  most: 730,
  measures: { day: 1, week: 7, hour: 1 / 24 },
  bases: { leg: 1 },
  periods: { voyage: 1 },
  choices: ["days", "weeks", "hours"],
};

export const TONNES_PER_BOX: Quantity = {
  unit: "tonnes per box",
  least: 0,
  most: 100,
  measures: WEIGHTS,
  bases: PER_BOX,
  choices: ["tonnes per box", "kg per box", "lb per box", "tonnes per TEU"],
};

export const TONNES_PER_SLOT: Quantity = {
  ...TONNES_PER_BOX,
  unit: "tonnes",
  bases: { TEU: 1, FEU: 0.5 },
  choices: ["tonnes per TEU", "kg per TEU"],
};

export const SHIPS: Quantity = { unit: "ships", least: 0, most: 200, measures: { ship: 1 } };

export const SAME: Conversion = { factor: 1, teuPower: 0 };

/** A unit with each part where a quantity expects it: "Rate TEU" is per TEU, "Max week" a week. */
export function arranged(unit: Unit, { isMoney, measures, periods }: Quantity): Unit {
  const { measure, ...rest } = unit;
  if (measure === "week" && !measures?.week && periods?.week && unit.period === undefined) {
    return { ...rest, period: measure };
  }
  const isBasis = isMoney && measure && !measures?.[measure] && unit.basis === undefined;
  return isBasis ? { ...rest, basis: measure } : unit;
}

/** Undefined where a unit does not convert exactly, or has two meanings. */
export function conversionOf(stated: Unit, quantity: Quantity): Conversion | undefined {
  const { currency, scale = 1, measure, basis, period } = arranged(stated, quantity);
  if (currency !== undefined && !quantity.isMoney) return undefined;
  const steps = [
    measure === undefined ? 1 : quantity.measures?.[measure],
    basis === undefined ? 1 : quantity.bases?.[basis],
    period === undefined ? 1 : quantity.periods?.[period],
  ];
  let [factor, teuPower] = [scale, 0];
  for (const step of steps) {
    if (step === undefined) return undefined;
    factor *= typeof step === "number" ? step : step.factor;
    teuPower += typeof step === "number" ? 0 : step.teuPower;
  }
  return factor === 1 && teuPower === 0 ? SAME : { factor, teuPower };
}

/** Whether figures are read alike in two units. */
export function isSameUnit(one: Unit, other: Unit, quantity: Quantity): boolean {
  const [first, second] = [conversionOf(one, quantity), conversionOf(other, quantity)];
  return first?.factor === second?.factor && first?.teuPower === second?.teuPower;
}
