import type { Column } from "./column";
import { COLUMNS } from "./columns";
import { LIMITS } from "../limits";
import { SETTINGS } from "./settings";
import { nameKey } from "./spelling";

/** The columns of one kind of table. */
export interface Schema {
  readonly name: string;
  /** The text columns that say what a row is about. All are required. */
  readonly labels: readonly Column[];
  readonly required: readonly Column[];
  readonly optional: readonly Column[];
  /** Optional columns in which a blank is an error, as it is in a required one. */
  readonly neverBlank?: readonly Column[];
  /** Optional columns that together may take the place of required ones. */
  readonly substitute?: { readonly for: readonly Column[]; readonly columns: readonly Column[] };
  /** The column that a size alone heads, as 20' and 40' do on a rate sheet. */
  readonly underSize?: Column;
  /** A label that may run across the header, with the figures of one column under it. */
  readonly across?: { readonly label: Column; readonly figures: Column };
  /** A workbook may have a sheet of its own by this name, which is passed over. */
  readonly mayBeOwn?: boolean;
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
export const CONDITION_COLUMNS = [COLUMNS.minIn, COLUMNS.minOut, COLUMNS.keep];

const UNIT_COLUMNS = [COLUMNS.currency, COLUMNS.rowUnit, COLUMNS.rateUnit];
/** What else may say which market a row is about. */
const MARKET_DETAILS = [COLUMNS.portPair, COLUMNS.kind, COLUMNS.reeferCargo, COLUMNS.customer];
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
    COLUMNS.callNumber,
    COLUMNS.frequency,
    ...UNIT_COLUMNS,
  ],
  substitute: { for: [COLUMNS.controlledSlots], columns: SHARE_COLUMNS },
  rowLimit: LIMITS.lines,
};

export const MARKETS: Schema = {
  name: "Markets",
  labels: MARKET_LABELS,
  required: [COLUMNS.revenue, COLUMNS.cost],
  optional: [
    COLUMNS.contribution,
    COLUMNS.surcharge,
    COLUMNS.furtherCost,
    COLUMNS.tonnes,
    COLUMNS.maxDays,
    ...MARKET_DETAILS,
    ...UNIT_COLUMNS,
    COLUMNS.costUnit,
  ],
  substitute: { for: [COLUMNS.revenue, COLUMNS.cost], columns: [COLUMNS.contribution] },
  neverBlank: [COLUMNS.contribution, COLUMNS.max],
  underSize: COLUMNS.revenue,
  rowLimit: LIMITS.marketRows,
};

export const BOUNDS: Schema = {
  name: "Bounds",
  labels: MARKET_LABELS,
  required: [COLUMNS.max],
  optional: [COLUMNS.min, ...MARKET_DETAILS, COLUMNS.rowUnit, COLUMNS.volumeUnit],
  underSize: COLUMNS.max,
  rowLimit: LIMITS.marketRows,
};

/** Markets, where there is no Bounds table. */
export const MARKETS_WITH_BOUNDS: Schema = {
  ...MARKETS,
  optional: [COLUMNS.min, COLUMNS.max, ...MARKETS.optional, COLUMNS.volumeUnit],
};

export const CONTAINER_TYPES: Schema = {
  name: "ContainerTypes",
  labels: [COLUMNS.type],
  required: [COLUMNS.teu],
  optional: [COLUMNS.tonnes, COLUMNS.reefer, COLUMNS.kind],
  rowLimit: LIMITS.containerTypes,
};

export const OFFERS: Schema = {
  name: "Offers",
  labels: [COLUMNS.partner, COLUMNS.line],
  required: [],
  optional: [...TERM_COLUMNS, ...CONDITION_COLUMNS, ...UNIT_COLUMNS],
  rowLimit: LIMITS.offers,
};

export const PROPOSALS: Schema = {
  name: "Proposals",
  labels: [COLUMNS.proposal, COLUMNS.line],
  required: [],
  optional: [COLUMNS.partner, COLUMNS.in, COLUMNS.out, COLUMNS.purchased, COLUMNS.sold],
  mayBeOwn: true,
  rowLimit: LIMITS.offers,
};

export const HUBS: Schema = {
  name: "Hubs",
  labels: [COLUMNS.hub],
  required: [COLUMNS.hubCost],
  optional: [COLUMNS.hubDays, ...UNIT_COLUMNS],
  mayBeOwn: true,
  rowLimit: LIMITS.offers,
};

export const WEEKS: Schema = {
  name: "Weeks",
  labels: [COLUMNS.week, ...MARKET_LABELS],
  required: [COLUMNS.boxes],
  optional: [...MARKET_DETAILS, COLUMNS.rowUnit, COLUMNS.volumeUnit],
  across: { label: COLUMNS.week, figures: COLUMNS.boxes },
  mayBeOwn: true,
  rowLimit: LIMITS.marketRows,
};

export const ALIASES: Schema = {
  name: "Aliases",
  labels: [COLUMNS.aliasText, COLUMNS.means],
  required: [],
  optional: [COLUMNS.aliasTable, COLUMNS.unit],
  mayBeOwn: true,
  rowLimit: LIMITS.offers,
};

export const CONTRACT_SCHEMAS = [
  LINES,
  MARKETS,
  WEEKS,
  BOUNDS,
  CONTAINER_TYPES,
  PROPOSALS,
  OFFERS,
  HUBS,
];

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

/** Where one header fits several, the first is the likeliest. */
export const ALL_SCHEMAS = [...CONTRACT_SCHEMAS, SETTINGS_TABLE, SCENARIOS, ALIASES];

/** All that a table of this name may hold. PartnerMarkets has the columns of Markets. */
export function schemaNamed(table: string): Schema | undefined {
  const key = nameKey(table).replace(/^PARTNER(?=.)/, "");
  return [MARKETS_WITH_BOUNDS, ...CONTRACT_SCHEMAS].find(({ name }) => nameKey(name) === key);
}
