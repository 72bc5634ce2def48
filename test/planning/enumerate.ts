// Tries every plan, with the audit as the judge. No engine and no formulation takes part.
import type { Case, Line, Market } from "../../src/contract/contract";
import { audit } from "../../src/planning/audit";
import { AuditFailure } from "../../src/planning/audit/check";
import { heldSlots } from "../../src/planning/loads";
import type { Decisions, Plan, Shipment } from "../../src/planning/plan";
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

/** The best margin for so many slots on each line; −Infinity where the minimums do not fit. */
export function bestMargins(lines: readonly Line[], markets: readonly Market[]) {
  const allocations = combinations(
    markets.map(({ max }, market) =>
      combinations(lines.map(() => upTo(max)))
        .filter((split) => split.reduce((a, b) => a + b) <= max)
        .map((split) =>
          split.flatMap((boxes, line): Shipment[] => (boxes ? [{ line, market, boxes }] : [])),
        ),
    ),
  ).map((perMarket) => perMarket.flat());
  const known = new Map<string, number>();
  return (held: number[]): number => {
    if (!known.has(held.join())) {
      const holding = lines.map((line, index) => ({
        ...line,
        controlledSlots: held[index],
        shipCapacity: undefined,
      }));
      const planned = caseOf({ lines: holding, markets, offers: [] }, { model: "none" });
      const plans = allocations.flatMap((allocation) =>
        passed(planned, { trades: [], allocation }),
      );
      known.set(held.join(), Math.max(...plans.map(({ profit }) => profit)));
    }
    return known.get(held.join())!;
  };
}

/** −Infinity where there is no plan. */
export function bestProfit(planned: Case): number {
  const { contract } = planned;
  const margin = bestMargins(contract.lines, contract.markets);
  return Math.max(
    ...allTrades(planned).map(({ trades, profit }) => profit + margin(heldSlots(contract, trades))),
  );
}
