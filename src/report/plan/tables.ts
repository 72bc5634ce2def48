// Users' formulas point at these columns by position: add at the end, and never reorder.
import type { Contract, Market } from "../../contract/contract";
import { legEnds } from "../../contract/labels";
import { at, groupBy, sum } from "../../common/lists";
import { significant, tidy, TOLERANCE } from "../../common/numbers";
import { listed } from "../../common/phrases";
import type { Resource } from "../../contract/resources";
import type { Settings } from "../../contract/settings";
import { plannedMarkets, slotLimits } from "../../contract/terms";
import { carriedBoxes, heldSlots, type LegLoad, legLoads } from "../../planning/loads";
import type { Answer } from "../../answers/answer";
import { boxesFormat, type Format } from "../formats";
import { hubCostOf } from "./cargo";
import { type Term, termsOf } from "./exchange";
import { sellsSlots } from "./summary";
import { type Field, type Table, tableOf } from "../table";

/** The proposal per partner and line, beside the current contract. */
export function exchangeTable({ case: { contract, settings }, outcome: { plan } }: Answer): Table {
  const held = plan ? heldSlots(contract, plan.trades) : [];
  const sold: Field<Term> = ["Sold (TEU)", "number", (term) => term.sold];
  return tableOf(termsOf(contract, plan?.trades ?? []), [
    ...TERM_FIELDS,
    ["Purchased (TEU)", "number", (term) => term.purchased],
    ...CURRENT_FIELDS,
    ...TEU_DAY_FIELDS,
    ["Max in (TEU)", "number", ({ offer }) => slotLimits(offer, settings).maxIn],
    ["Max out (TEU)", "number", ({ offer }) => slotLimits(offer, settings).maxOut],
    ["Held on the line (TEU)", "number", ({ offer }) => at(held, offer.line)],
    ...(sellsSlots(contract) ? [sold] : []),
  ]);
}

export const TERM_FIELDS: readonly Field<Term>[] = [
  ["Partner", "text", ({ offer }) => offer.partner],
  ["Line", "text", (term) => term.lineName],
  ["In (TEU)", "number", (term) => term.in],
  ["Out (TEU)", "number", (term) => term.out],
];

export const CURRENT_FIELDS: readonly Field<Term>[] = [
  ["Current in (TEU)", "number", ({ offer }) => offer.currentIn],
  ["Current out (TEU)", "number", ({ offer }) => offer.currentOut],
];

const TEU_DAY_FIELDS: readonly Field<Term>[] = [
  ["Cycle days", "number", (term) => term.cycleDays],
  ["TEU-days in", "number", (term) => tidy(term.in * term.cycleDays)],
  ["TEU-days out", "number", (term) => tidy(term.out * term.cycleDays)],
];

export const MARKET_FIELDS: readonly Field<{ readonly market: Market }>[] = [
  ["Origin", "text", ({ market }) => market.origin],
  ["Destination", "text", ({ market }) => market.destination],
  ["Type", "text", ({ market }) => market.type.name],
];

/** The last column, where any market names a customer. */
export function customerFields({ markets }: Contract): Field<{ readonly market: Market }>[] {
  const isNamed = markets.some(({ customer }) => customer !== undefined);
  return isNamed ? [["Customer", "text", ({ market }) => market.customer]] : [];
}

interface Carried {
  readonly market: Market;
  readonly boxes: number;
  /** A week. */
  readonly hubCost?: number;
}

function cargoFields(settings: Settings): Field<Carried>[] {
  const margin = ({ market }: Carried): number => market.revenue - market.cost;
  return [
    ["TEU", boxesFormat(settings), ({ market, boxes }) => tidy(boxes * market.type.teu)],
    ["Margin per box", "number", (cargo) => significant(margin(cargo))],
    [
      "Margin a week",
      "number",
      (cargo) => significant(cargo.boxes * margin(cargo) - (cargo.hubCost ?? 0)),
    ],
  ];
}

/** The boxes that stay on one ship, per line and market. */
export function allocationTable({ case: planned, outcome: { plan } }: Answer): Table {
  const { contract, settings } = planned;
  const markets = plannedMarkets(planned);
  const shipments = (plan?.allocation ?? []).map(({ line, market, boxes }) => ({
    line: at(contract.lines, line),
    market: at(markets, market),
    boxes,
  }));
  return tableOf(shipments, [
    ["Line", "text", ({ line }) => line.name],
    ...MARKET_FIELDS,
    ["Boxes", boxesFormat(settings), ({ boxes }) => boxes],
    ...cargoFields(settings),
    ...customerFields(contract),
  ]);
}

/** What each market carries over all its routes, against its Min and Max. */
export function marketsTable({ case: planned, outcome: { plan } }: Answer): Table {
  const { contract, settings } = planned;
  const markets = plannedMarkets(planned);
  const routes = groupBy(plan?.transhipped ?? [], ({ market }) => market);
  const costOf = hubCostOf(contract);
  const rows = (plan ? carriedBoxes(contract, plan) : []).map((boxes, index) => ({
    market: at(markets, index),
    boxes,
    transhipped: tidy(sum(routes.get(index) ?? [], (route) => route.boxes)),
    hubCost: significant(sum(routes.get(index) ?? [], (route) => route.boxes * costOf(route))),
  }));
  const inBoxes = boxesFormat(settings);
  const viaHubs: Field<(typeof rows)[number]>[] = [
    ["Transhipped (boxes)", inBoxes, ({ transhipped }) => transhipped],
    ["Hub cost a week", "number", ({ hubCost }) => hubCost],
  ];
  return tableOf(rows, [
    ...MARKET_FIELDS,
    ["Carried (boxes)", inBoxes, ({ boxes }) => boxes],
    ["Min (boxes)", inBoxes, ({ market }) => market.min],
    ["Max (boxes)", inBoxes, ({ market }) => market.max],
    ["Share of Max", "share", ({ market, boxes }) => share(boxes, market.max)],
    ["Position", "text", ({ market, boxes }) => positionOf(market, boxes)],
    ...cargoFields(settings),
    ...(contract.hubs?.length ? viaHubs : []),
    ...customerFields(contract),
  ]);
}

export function positionOf({ min, max }: Market, boxes: number): "at Max" | "at Min" | "between" {
  if (boxes >= max - TOLERANCE) return "at Max";
  return boxes <= min + TOLERANCE ? "at Min" : "between";
}

export function share(used: number, available: number): number | undefined {
  return available > 0 ? tidy(used / available) : undefined;
}

export function legFields({ lines }: Contract): Field<Pick<LegLoad, "line" | "leg">>[] {
  return [
    ["Line", "text", ({ line }) => at(lines, line).name],
    ["Leg", "number", ({ leg }) => leg + 1],
    ["From", "text", ({ line, leg }) => legEnds(at(lines, line), leg)[0]],
    ["To", "text", ({ line, leg }) => legEnds(at(lines, line), leg)[1]],
  ];
}

export function limitsMoreThanSpace({ lines }: Contract): boolean {
  return lines.some((line) => (line.tonnesPerTeu ?? line.plugsPer100Teu) !== undefined);
}

/** The load of each leg. Weight and plugs appear only where some line limits one of them. */
export function legsTable({ case: { contract, settings }, outcome: { plan } }: Answer): Table {
  const format = boxesFormat(settings);
  const beyondSpace: Field<LegLoad>[] = [
    ["Filled by", "text", (load) => listed(filledBy(load))],
    ...useFields(
      "weight",
      format,
      "Weight (tonnes)",
      "Weight limit (tonnes)",
      "Weight utilisation",
    ),
    ...useFields("plugs", format, "Reefers (boxes)", "Plugs held", "Plug utilisation"),
  ];
  return tableOf(plan ? legLoads(contract, plan) : [], [
    ...legFields(contract),
    ...useFields("space", format, "Load (TEU)", "Held (TEU)", "Utilisation"),
    ["Full", "text", (load) => (filledBy(load).length > 0 ? "full" : "")],
    ...(limitsMoreThanSpace(contract) ? beyondSpace : []),
  ]);
}

/** The names of the resources that the leg has run out of. */
export function filledBy({ uses }: LegLoad): string[] {
  return uses.filter((use) => use.full).map((use) => use.resource.name);
}

function useFields(
  name: Resource["name"],
  format: Format,
  used: string,
  available: string,
  utilisation: string,
): Field<LegLoad>[] {
  const from =
    (value: (use: LegLoad["uses"][number]) => number | undefined) =>
    ({ uses }: LegLoad): number | undefined => {
      const use = uses.find(({ resource }) => resource.name === name);
      return use && value(use);
    };
  return [
    [used, format, from((use) => use.used)],
    [available, "number", from((use) => use.available)],
    [utilisation, "share", from((use) => share(use.used, use.available))],
  ];
}
