// The audit works out passages, limits and prices for itself, on purpose: a slip in the code that
// the formulation uses must not be able to pass its own check.
import { at } from "../../common/lists";
import { significant } from "../../common/numbers";
import type { Market } from "../../contract/contract";
import { ourCargo, partnerCargo } from "../cargo";
import type { Decisions, Plan, SolveRequest } from "../plan";
import { auditCargo } from "./cargo";
import { check, wholePart } from "./check";
import { auditSlots } from "./slots";

/** An engine keeps a floor on money only to about this share of it. */
const SHARE_OF_FLOOR = 1e-8;

/** Checks every rule, and computes the plan's figures. */
export function audit(request: SolveRequest, decisions: Decisions): Plan {
  const { contract, settings, goal } = request;
  const money = auditSlots(request, decisions.trades);
  const wholeBoxes = settings.boxes === "whole" && goal?.kind !== "floor-rates";
  const cargoMargin = auditCargo(request, {
    markets: ourMarkets(request),
    held: ourSlots(request, decisions),
    cargo: ourCargo(decisions),
    wholeBoxes,
  });
  const profit = significant(cargoMargin - money.purchaseCost + money.saleIncome);
  const plan = { ...decisions, ...money, cargoMargin, profit };
  if (goal && "floor" in goal) check(reaches(profit, goal.floor), "the floor on profit");
  if (goal?.kind !== "deal") return plan;

  const held = contract.lines.map((line) => line.partnerSlots ?? 0);
  contract.offers.forEach(({ line, partner }, index) => {
    const trade = at(decisions.trades, index);
    if (partner === goal.partner) held[line] = at(held, line) + trade.out - trade.in;
  });
  const markets = contract.partnerMarkets ?? [];
  const cargo = partnerCargo(decisions);
  const partnerProfit = auditCargo(request, { markets, held, cargo, wholeBoxes });
  check(reaches(profit, goal.ourFloor), "our floor");
  check(reaches(partnerProfit, goal.partnerFloor), "the partner's floor");
  return { ...plan, partnerProfit };
}

function ourMarkets({ contract, settings, goal }: SolveRequest): Market[] {
  return contract.markets.map((market) => {
    const demand = market.max * (1 + settings.demandChange);
    const max = settings.boxes === "whole" ? wholePart(demand) : Math.max(0, demand);
    const min = goal?.kind === "least-shortfall" ? 0 : Math.min(market.min, max);
    return { ...market, min, max, revenue: market.revenue * (1 + settings.rateChange) };
  });
}

/** Per line. A proposal may hold more than the ship carries, but cannot fill them. */
function ourSlots({ contract, settings }: SolveRequest, { trades }: Decisions): number[] {
  const held = contract.lines.map((line) => line.controlledSlots);
  contract.offers.forEach(({ line }, index) => {
    const trade = at(trades, index);
    held[line] = at(held, line) - trade.out + trade.in + trade.purchased - trade.sold;
  });
  return contract.lines.map(({ name, shipCapacity = Infinity }, line) => {
    const fits = at(held, line) <= shipCapacity || settings.proposal !== undefined;
    check(fits, `ship capacity on ${name}`);
    return Math.min(at(held, line), shipCapacity);
  });
}

function reaches(profit: number, floor = -Infinity): boolean {
  return profit >= floor - SHARE_OF_FLOOR * Math.max(1, Math.abs(floor));
}
