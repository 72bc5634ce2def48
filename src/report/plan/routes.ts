import type { Answer } from "../../answers/answer";
import { at, sum } from "../../common/lists";
import { significant, tidy } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import type { Contract } from "../../contract/contract";
import { changesOfShip } from "../../contract/hubs";
import { plannedMarkets } from "../../contract/terms";
import { carriedTeu, hubCostOf } from "./cargo";
import { type HubMoves, hubMoves } from "../../planning/loads";
import type { Plan, Ride } from "../../planning/plan";
import { boxCount, boxesFormat, display } from "../formats";
import { type Table, tableOf } from "../table";
import { customerFields, MARKET_FIELDS } from "./tables";

const NAMED_HUBS = 3;

/** The boxes that change ship, a row per market and route. */
export function routesTable({ case: planned, outcome: { plan } }: Answer): Table {
  const { contract, settings } = planned;
  const markets = plannedMarkets(planned);
  const costOf = hubCostOf(contract);
  const routes = (plan?.transhipped ?? []).map((route) => {
    const market = at(markets, route.market);
    const hubCost = costOf(route);
    return {
      ...route,
      market,
      hubCost,
      margin: significant(market.revenue - market.cost - hubCost),
    };
  });
  return tableOf(routes, [
    ...MARKET_FIELDS,
    ["Route", "text", ({ rides }) => routeWords(contract, rides)],
    ["Boxes", boxesFormat(settings), ({ boxes }) => boxes],
    ["TEU", boxesFormat(settings), ({ market, boxes }) => tidy(boxes * market.type.teu)],
    ["Hub cost per box", "number", ({ hubCost }) => hubCost],
    ["Margin per box", "number", ({ margin }) => margin],
    ["Margin a week", "number", ({ margin, boxes }) => significant(margin * boxes)],
    ...customerFields(contract),
  ]);
}

/** "A1 to HKHKG, then B4". */
function routeWords({ lines }: Contract, rides: readonly Ride[]): string {
  return rides
    .map(
      ({ line, to }, index) => at(lines, line).name + (index < rides.length - 1 ? ` to ${to}` : ""),
    )
    .join(", then ");
}

/** Those at which boxes change ship, the busiest first. */
export function busyHubs(contract: Contract, plan?: Plan): HubMoves[] {
  const all = plan ? hubMoves(contract, plan) : [];
  return all.filter(({ boxes }) => boxes > 0).sort((a, b) => b.boxes - a.boxes);
}

export function hubsTable({ case: { contract, settings }, outcome }: Answer): Table {
  return tableOf(busyHubs(contract, outcome.plan), [
    ["Hub", "text", ({ port }) => port],
    ["Moves (boxes)", boxesFormat(settings), ({ boxes }) => boxes],
    ["TEU", boxesFormat(settings), ({ teu }) => teu],
    ["Cost a week", "number", ({ cost }) => cost],
  ]);
}

/** How much changes ship, and where. Empty without hubs or a plan. */
export function transhipmentWords({ case: planned, outcome: { plan } }: Answer): string {
  const { contract } = planned;
  if (!plan || !contract.hubs?.length) return "";
  if (changesOfShip(planned) === 0) return "No box may change ship, since Transhipments is 0.";
  const hubs = busyHubs(contract, plan);
  if (hubs.length === 0) return "No box changes ship.";
  const { transhipped = [] } = plan;
  const boxes = sum(transhipped, (route) => route.boxes);
  const share =
    carriedTeu(contract, transhipped) / carriedTeu(contract, [...plan.allocation, ...transhipped]);
  const ports = listedBriefly(
    hubs.map(({ port }) => port),
    "and",
    NAMED_HUBS,
  );
  const cost = display(
    sum(hubs, (hub) => hub.cost),
    "rounded",
  );
  return `${boxCount(boxes)} a week (${display(share, "share")} of the TEU carried) ${boxes === 1 ? "changes" : "change"} ship, at ${ports}. That costs ${cost} a week.`;
}
