// Synthetic contracts that are too large to enumerate, each with a random choice of the rules.
import { randomWholeNumbers } from "../../bench/generated-cases";
import type { Case, ContainerType, Line, Market, Offer } from "../../src/contract/contract";
import type { Settings } from "../../src/contract/settings";
import { caseOf, DRY_20, DRY_40 } from "../cases";

const OTHER_TYPES: ContainerType[] = [
  { name: "45", teu: 2.25, reefer: false },
  { name: "40RF", teu: 2, reefer: true },
];

class Dice {
  readonly between: (least: number, most: number) => number;

  constructor(seed: number) {
    this.between = randomWholeNumbers(seed);
  }

  oneIn = (count: number) => this.between(1, count) === 1;
  pick = <T>(...choices: T[]) => choices[this.between(0, choices.length - 1)];
  list = <T>(least: number, most: number, make: (index: number) => T) =>
    Array.from({ length: this.between(least, most) }, (_, index) => make(index));
}

const RULES = [
  "weight",
  "plugs",
  "sales",
  "partners",
  "today",
  "terms",
  "minimums",
  "hubs",
  "oddCycles",
] as const;
type Rules = Record<(typeof RULES)[number], boolean>;

/** Its money is in whole units or halves, where stock HiGHS's own tolerances do no harm. */
export function randomCase(seed: number): Case {
  const dice = new Dice(seed);
  const rules = Object.fromEntries(RULES.map((rule) => [rule, dice.oneIn(3)])) as Rules;
  const ports = dice.list(4, 7, (port) => `P${port}`);
  const lines = dice.list(2, 5, (index) => line(`L${index}`, ports, rules, dice));
  const offers = (rules.partners ? ["X", "Y"] : ["X"]).flatMap((partner) =>
    lines.flatMap((_, index) => (dice.oneIn(8) ? [] : offer(partner, index, rules, dice))),
  );
  const drawn = dice.list(8, 36, () => market(ports, lines, rules, dice));
  const key = ({ origin, destination, type, customer }: Market) =>
    [origin, destination, type.name, customer].join();
  const markets = [...new Map(drawn.map((one) => [key(one), one])).values()];
  const hubs = ports
    .filter(() => rules.hubs && dice.oneIn(2))
    .map((port) => ({ port, cost: dice.between(0, 120), days: dice.between(0, 3) }));
  return caseOf({ lines, offers, markets, hubs }, settings(rules, dice));
}

/** The same contract in another unit of money. */
export function inMoney({ contract, settings }: Case, unit: number): Case {
  const price = (amount?: number) => amount && amount * unit;
  return {
    settings,
    contract: {
      ...contract,
      markets: contract.markets.map((one) => ({
        ...one,
        revenue: one.revenue * unit,
        cost: one.cost * unit,
      })),
      offers: contract.offers.map((one) => ({
        ...one,
        purchasePrice: price(one.purchasePrice),
        salePrice: price(one.salePrice),
      })),
      hubs: contract.hubs?.map((hub) => ({ ...hub, cost: hub.cost * unit })),
    },
  };
}

function line(name: string, ports: string[], rules: Rules, dice: Dice): Line {
  const rotation = [dice.pick(...ports)];
  for (const count = dice.between(2, 6); rotation.length < count;) {
    const ends = [rotation.at(-1), rotation.length === count - 1 ? rotation[0] : undefined];
    rotation.push(dice.pick(...ports.filter((port) => !ends.includes(port))));
  }
  const controlledSlots = dice.pick(0, dice.between(5, 40), dice.between(20, 120));
  return {
    name,
    rotation,
    cycleDays: dice.pick(7, 7, 14, 21, 28, 10.5, ...(rules.oddCycles ? [13.7, 16.25, 29] : [])),
    legDays: rules.hubs ? rotation.map(() => dice.between(1, 4)) : undefined,
    controlledSlots,
    shipCapacity: dice.oneIn(4) ? controlledSlots + dice.between(1, 30) : undefined,
    tonnesPerTeu: rules.weight ? dice.pick(10, 11.5, 14) : undefined,
    plugsPer100Teu: rules.plugs ? dice.pick(0, 8, 12.5, 30) : undefined,
  };
}

function offer(partner: string, line: number, rules: Rules, dice: Dice): Offer {
  const today = rules.today || rules.terms ? dice.between(-12, 12) : 0;
  const term = <T>(value: T) => (rules.terms && dice.oneIn(10) ? value : undefined);
  return {
    partner,
    line,
    currentIn: Math.max(0, today),
    currentOut: Math.max(0, -today),
    stated: { maxIn: dice.pick(0, 15, 33, 60), maxOut: dice.pick(0, 15, 33, 60) },
    purchasePrice: dice.oneIn(3) ? undefined : dice.between(80, 700),
    salePrice: rules.sales && dice.oneIn(2) ? dice.between(40, 500) : undefined,
    keep: term(true),
    minIn: term(dice.between(1, 6)),
    minOut: term(dice.between(1, 6)),
  };
}

function market(ports: string[], lines: Line[], rules: Rules, dice: Dice): Market {
  const calls = rules.hubs ? ports : dice.pick(...lines).rotation;
  const origin = dice.pick(...calls);
  const type = dice.pick(DRY_20, DRY_40, DRY_40, ...(rules.plugs ? OTHER_TYPES : []));
  return {
    origin,
    destination: dice.pick(...calls.filter((port) => port !== origin)),
    type,
    customer: dice.pick(undefined, undefined, "Key account"),
    revenue: dice.oneIn(12) ? 0 : Math.round(type.teu * dice.between(150, 900)),
    cost: dice.between(40, 500) / 2,
    tonnes: rules.weight ? dice.between(40, 280) / 10 : 0,
    min: rules.minimums && dice.oneIn(8) ? dice.between(1, 2) : 0,
    max: dice.between(2, 30),
    maxDays: rules.hubs && dice.oneIn(4) ? dice.between(3, 14) : undefined,
  };
}

function settings(rules: Rules, dice: Dice): Partial<Settings> {
  return {
    model: dice.pick("exchange", "exchange", "purchase", "purchase", "purchase", "none"),
    teuDays: dice.oneIn(6) ? 42 * dice.between(1, 5) : undefined,
    boxes: dice.pick("whole", "whole", "average"),
    lotSize: rules.terms ? dice.pick(undefined, 4, 5, 10, 12) : undefined,
    mostChanges: rules.terms ? dice.pick(undefined, 2, 3) : undefined,
    transhipments: rules.hubs ? dice.pick(1, 1, 2) : undefined,
  };
}
