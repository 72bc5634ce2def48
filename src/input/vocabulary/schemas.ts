import { type Column, COLUMNS } from "./columns";
import { LIMITS } from "../limits";
import { SETTINGS } from "./settings";

/** The columns of one kind of table. */
export interface Schema {
  readonly name: string;
  /** The text columns that say what a row is about. All are required. */
  readonly labels: readonly Column[];
  readonly required: readonly Column[];
  readonly optional: readonly Column[];
  /** Optional columns that together may take the place of a required one. */
  readonly substitute?: { readonly for: Column; readonly columns: readonly Column[] };
  readonly rowLimit: number;
}

export function columnsIn({ labels, required, optional }: Schema): Column[] {
  return [...labels, ...required, ...optional];
}

/** The terms of a deal, which stand either in Lines or in Offers. */
export const TERM_COLUMNS = [
  COLUMNS.currentIn,
  COLUMNS.currentOut,
  COLUMNS.maxIn,
  COLUMNS.maxOut,
  COLUMNS.purchasePrice,
  COLUMNS.salePrice,
];

/** What an offer must keep to. These stand beside the terms. */
const CONDITION_COLUMNS = [COLUMNS.keep, COLUMNS.minIn, COLUMNS.minOut];

const SHARE_COLUMNS = [COLUMNS.shipCapacity, COLUMNS.ships, COLUMNS.ourShips];
const MARKET_LABELS = [COLUMNS.origin, COLUMNS.destination, COLUMNS.type];

export const LINES: Schema = {
  name: "Lines",
  labels: [COLUMNS.line, COLUMNS.rotation],
  required: [COLUMNS.cycleDays, COLUMNS.controlledSlots],
  optional: [
    ...TERM_COLUMNS,
    ...SHARE_COLUMNS,
    COLUMNS.legDays,
    COLUMNS.tonnesPerTeu,
    COLUMNS.plugs,
    COLUMNS.partnerSlots,
    ...CONDITION_COLUMNS,
  ],
  substitute: { for: COLUMNS.controlledSlots, columns: SHARE_COLUMNS },
  rowLimit: LIMITS.lines,
};

export const MARKETS: Schema = {
  name: "Markets",
  labels: MARKET_LABELS,
  required: [COLUMNS.revenue, COLUMNS.cost],
  optional: [COLUMNS.tonnes, COLUMNS.customer, COLUMNS.maxDays],
  rowLimit: LIMITS.marketRows,
};

export const BOUNDS: Schema = {
  name: "Bounds",
  labels: MARKET_LABELS,
  required: [COLUMNS.max],
  optional: [COLUMNS.min, COLUMNS.customer],
  rowLimit: LIMITS.marketRows,
};

export const CONTAINER_TYPES: Schema = {
  name: "ContainerTypes",
  labels: [COLUMNS.type],
  required: [COLUMNS.teu],
  optional: [COLUMNS.tonnes, COLUMNS.reefer],
  rowLimit: LIMITS.containerTypes,
};

export const OFFERS: Schema = {
  name: "Offers",
  labels: [COLUMNS.partner, COLUMNS.line],
  required: [],
  optional: [...TERM_COLUMNS, ...CONDITION_COLUMNS],
  rowLimit: LIMITS.offers,
};

export const PROPOSALS: Schema = {
  name: "Proposals",
  labels: [COLUMNS.proposal, COLUMNS.line],
  required: [],
  optional: [COLUMNS.partner, COLUMNS.in, COLUMNS.out, COLUMNS.purchased, COLUMNS.sold],
  rowLimit: LIMITS.offers,
};

export const HUBS: Schema = {
  name: "Hubs",
  labels: [COLUMNS.hub],
  required: [COLUMNS.hubCost],
  optional: [COLUMNS.hubDays],
  rowLimit: LIMITS.offers,
};

export const WEEKS: Schema = {
  name: "Weeks",
  labels: [COLUMNS.week, ...MARKET_LABELS],
  required: [COLUMNS.boxes],
  optional: [COLUMNS.customer],
  rowLimit: LIMITS.marketRows,
};

export const ALIASES: Schema = {
  name: "Aliases",
  labels: [COLUMNS.aliasText, COLUMNS.means],
  required: [],
  optional: [COLUMNS.aliasTable, COLUMNS.unit],
  rowLimit: LIMITS.offers,
};

export const CONTRACT_SCHEMAS = [LINES, MARKETS, BOUNDS, CONTAINER_TYPES, OFFERS];

export const SETTINGS_TABLE: Schema = {
  name: "Settings",
  labels: [COLUMNS.setting, COLUMNS.value],
  required: [],
  optional: [],
  rowLimit: Infinity,
};

export const SCENARIOS: Schema = {
  name: "Scenarios",
  labels: [COLUMNS.scenario],
  required: [],
  optional: SETTINGS.map(({ name, help }) => ({ name, synonyms: [], help })),
  rowLimit: LIMITS.scenarios,
};
