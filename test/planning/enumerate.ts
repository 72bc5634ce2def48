// Tries every plan, with the audit as the judge. No engine and no formulation takes part.
import type { Case, Market } from "../../src/contract/contract";
import { audit } from "../../src/planning/audit";
import { AuditFailure } from "../../src/planning/audit/check";
import { heldSlots } from "../../src/planning/loads";
import type { Decisions, Plan, Ride, Transhipment } from "../../src/planning/plan";
import { caseOf } from "../cases";

const upTo = (most: number) => Array.from({ length: most + 1 }, (_, count) => count);

function combinations<T>(choices: T[][]): T[][] {
  return choices.reduce<T[][]>(
    (all, next) => all.flatMap((some) => next.map((one) => [...some, one])),
    [[]],
  );
}

export function passed(planned: Case, decisions: Decisions): Plan[] {
  const { stackTraceLimit } = Error;
  // Most plans fail, and their stack traces would take nearly all the time.
  Error.stackTraceLimit = 0;
  try {
    return [audit(planned, decisions)];
  } catch (error) {
    if (error instanceof AuditFailure) return [];
    throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Every lawful set of trades, with no cargo. */
export function allTrades({ contract, settings }: Case): Plan[] {
  const buys = settings.model === "purchase";
  const perOffer = contract.offers.map(
    ({ stated: { maxIn, maxOut } = { maxIn: 0, maxOut: 0 }, salePrice }) =>
      combinations([
        upTo(maxIn),
        upTo(maxOut),
        upTo(buys ? maxIn : 0),
        upTo(buys && salePrice ? maxOut : 0),
      ])
        .filter(
          ([taken, out, purchased, sold]) => taken + purchased <= maxIn && out + sold <= maxOut,
        )
        .map(([taken, out, purchased, sold]) => ({ in: taken, out, purchased, sold })),
  );
  const empty = { contract: { ...contract, markets: [] }, settings };
  return combinations(perOffer).flatMap((trades) => passed(empty, { trades, allocation: [] }));
}

/** Every chain of rides that the audit lets one box of a market take, given room. */
function lawfulRoutes({ contract, settings }: Case, one: Market): Ride[][] {
  const { hubs = [] } = contract;
  const chains = (from: string, changes: number): Ride[][] =>
    contract.lines.flatMap((_, line) => [
      [{ line, from, to: one.destination }],
      ...(changes > 0 ? hubs : []).flatMap(({ port }) =>
        chains(port, changes - 1).map((rest) => [{ line, from, to: port }, ...rest]),
      ),
    ]);
  const lines = contract.lines.map((line) => ({
    ...line,
    shipCapacity: undefined,
    controlledSlots: 99,
  }));
  const roomy = caseOf(
    { lines, hubs, offers: [], markets: [{ ...one, min: 0 }] },
    { model: "none", transhipments: settings.transhipments },
  );
  return chains(one.origin, settings.transhipments ?? 1).filter(
    (rides) => passed(roomy, cargoOf([{ market: 0, boxes: 1, rides }])).length > 0,
  );
}

function cargoOf(shipments: Transhipment[]): Decisions {
  return {
    trades: [],
    allocation: shipments
      .filter(({ rides }) => rides.length === 1)
      .map(({ market, boxes, rides }) => ({ line: rides[0].line, market, boxes })),
    transhipped: shipments.filter(({ rides }) => rides.length > 1),
  };
}

/** Every way to spread up to so many boxes over these routes. */
function spreads(market: number, [rides, ...others]: Ride[][], most: number): Transhipment[][] {
  if (!rides) return [[]];
  return upTo(most).flatMap((boxes) =>
    spreads(market, others, most - boxes).map((rest) =>
      boxes ? [{ market, boxes, rides }, ...rest] : rest,
    ),
  );
}

/** The best margin for so many slots on each line; −Infinity where the minimums do not fit. */
export function bestMargins(planned: Case, markets = planned.contract.markets) {
  const { lines, hubs } = planned.contract;
  const cargoes = combinations(
    markets.map((one, market) => spreads(market, lawfulRoutes(planned, one), one.max)),
  ).map((perMarket) => cargoOf(perMarket.flat()));
  const known = new Map<string, number>();
  return (held: number[]): number => {
    if (!known.has(held.join())) {
      const holding = lines.map((line, index) => ({
        ...line,
        controlledSlots: held[index],
        shipCapacity: undefined,
      }));
      const fixed = caseOf(
        { lines: holding, markets, hubs, offers: [] },
        { model: "none", transhipments: planned.settings.transhipments },
      );
      const plans = cargoes.flatMap((cargo) => passed(fixed, cargo));
      known.set(
        held.join(),
        plans.reduce((best, { profit }) => Math.max(best, profit), -Infinity),
      );
    }
    return known.get(held.join())!;
  };
}

/** Every lawful set of trades that has a plan, with its best profit. */
export function allProfits(planned: Case) {
  const margin = bestMargins(planned);
  return allTrades(planned)
    .map(({ trades, profit }) => ({
      trades,
      profit: profit + margin(heldSlots(planned.contract, trades)),
    }))
    .filter(({ profit }) => profit > -Infinity);
}

/** −Infinity where there is no plan. */
export function bestProfit(planned: Case): number {
  return Math.max(...allProfits(planned).map(({ profit }) => profit));
}
