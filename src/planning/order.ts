// Among equal plans, the one that a search finds depends on the order of its variables. So every
// contract is solved in one standard order, whatever the order of its rows.
import { at } from "../common/lists";
import type { Contract, Market } from "../contract/contract";
import type { Decisions, Goal, Shipment, SolveRequest, Transhipment } from "./plan";

/** Per item of a list: its place in the other order. */
type Places = readonly number[];
type Order = Record<"lines" | "offers" | "markets" | "partnerMarkets", Places>;

export interface Ordered {
  readonly request: SolveRequest;
  /** Back to the contract's own order. */
  readonly restore: (decisions: Decisions) => Decisions;
  readonly restoreMarkets: <T>(perMarket: readonly T[]) => T[];
}

export function inStandardOrder(request: SolveRequest): Ordered {
  const { lines, offers, markets, partnerMarkets = [] } = request.contract;
  const back: Order = {
    lines: sorting(lines.map(({ name }) => [name])),
    offers: sorting(offers.map(({ line, partner }) => [at(lines, line).name, partner])),
    markets: sorting(markets.map(labelsOf)),
    partnerMarkets: sorting(partnerMarkets.map(labelsOf)),
  };
  const forth: Order = {
    lines: inverse(back.lines),
    offers: inverse(back.offers),
    markets: inverse(back.markets),
    partnerMarkets: inverse(back.partnerMarkets),
  };
  const contract = reorderContract(request.contract, forth);
  return {
    request: { ...request, contract, goal: request.goal && reorderGoal(request.goal, forth) },
    restore: (decisions) => reorderDecisions(decisions, back),
    restoreMarkets: (perMarket) => moved(perMarket, back.markets),
  };
}

function labelsOf({ origin, destination, type, customer = "" }: Market): string[] {
  return [origin, destination, type.name, customer];
}

/** A label keeps the letter case of the row in which it came first, so case must not count. */
function sorting(labels: readonly (readonly string[])[]): Places {
  const keys = labels.map((parts) => parts.join("\n").toLowerCase());
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return [...keys.keys()].sort((a, b) => compare(at(keys, a), at(keys, b)));
}

function inverse(places: Places): Places {
  return moved([...places.keys()], places);
}

function moved<T>(items: readonly T[], places: Places): T[] {
  const result = [...items];
  items.forEach((item, index) => (result[at(places, index)] = item));
  return result;
}

function reorderContract(contract: Contract, order: Order): Contract {
  const { hubs, proposals, partnerMarkets } = contract;
  const offers = contract.offers.map((offer) => ({ ...offer, line: at(order.lines, offer.line) }));
  return {
    lines: moved(contract.lines, order.lines),
    offers: moved(offers, order.offers),
    markets: moved(contract.markets, order.markets),
    partnerMarkets: partnerMarkets && moved(partnerMarkets, order.partnerMarkets),
    proposals: proposals?.map(({ name, trades }) => ({
      name,
      trades: moved(trades, order.offers),
    })),
    hubs,
  };
}

function reorderGoal(goal: Goal, order: Order): Goal {
  const reordered = (decisions?: Decisions): Decisions | undefined =>
    decisions && reorderDecisions(decisions, order);
  if ("fallback" in goal) return { ...goal, fallback: reordered(goal.fallback) };
  if (!("to" in goal)) return goal;
  const known = reordered(goal.known);
  return goal.kind === "nearest"
    ? { ...goal, known, to: moved(goal.to, order.offers) }
    : { ...goal, known, to: reorderDecisions(goal.to, order) };
}

function reorderDecisions(decisions: Decisions, order: Order): Decisions {
  const { trades, allocation, transhipped, partnerAllocation, partnerTranshipped } = decisions;
  const direct = (shipments: readonly Shipment[], markets: Places): Shipment[] =>
    shipments
      .map(({ line, market, boxes }) => ({
        line: at(order.lines, line),
        market: at(markets, market),
        boxes,
      }))
      .sort((a, b) => a.line - b.line || a.market - b.market);
  const changing = (shipments: readonly Transhipment[], markets: Places): Transhipment[] =>
    shipments
      .map(({ market, boxes, rides }) => ({
        market: at(markets, market),
        boxes,
        rides: rides.map((ride) => ({ ...ride, line: at(order.lines, ride.line) })),
      }))
      .sort((a, b) => a.market - b.market);
  const { markets, partnerMarkets } = order;
  return {
    trades: moved(trades, order.offers),
    allocation: direct(allocation, markets),
    ...(transhipped && { transhipped: changing(transhipped, markets) }),
    ...(partnerAllocation && { partnerAllocation: direct(partnerAllocation, partnerMarkets) }),
    ...(partnerTranshipped && { partnerTranshipped: changing(partnerTranshipped, partnerMarkets) }),
  };
}
