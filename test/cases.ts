import type { Case, ContainerType, Contract, Market, Offer } from "../src/contract/contract";
import { SOLE_PARTNER } from "../src/contract/contract";
import { DEFAULT_SETTINGS, type Settings } from "../src/contract/settings";

export const DRY_20: ContainerType = { name: "20", teu: 1, reefer: false };
export const DRY_40: ContainerType = { name: "40", teu: 2, reefer: false };

export function market(origin: string, destination: string, rest: Partial<Market> = {}): Market {
  const defaults = { type: DRY_20, revenue: 100, cost: 0, tonnes: 0, min: 0, max: 10 };
  return { origin, destination, ...defaults, ...rest };
}

export function offer(line: number, rest: Partial<Offer> = {}): Offer {
  return { partner: SOLE_PARTNER, line, currentIn: 0, currentOut: 0, ...rest };
}

export function caseOf(contract: Contract, settings: Partial<Settings> = {}): Case {
  return { contract, settings: { ...DEFAULT_SETTINGS, timeLimit: 120, ...settings } };
}
