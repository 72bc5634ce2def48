// The audit works out passages, limits and prices for itself, on purpose: a slip in the code that
// the formulation uses must not be able to pass its own check.
import type { Line, Market } from "../contract/contract";
import { at, sum } from "../common/lists";
import { tidy } from "../common/numbers";
import type { Decisions, Plan, Shipment, SolveRequest } from "./plan";

/** The engine's answer breaks a rule. That is a fault in SlotPlan or the engine, never the user's. */
export class AuditFailure extends Error {}

const SLIVER = 1e-6;
const HALF_CENT = 0.005;

/** Checks every rule on the whole numbers, and computes the plan's figures. */
export function audit(request: SolveRequest, decisions: Decisions): Plan {
  const { contract, settings, goal } = request;
  const { trades, allocation, partnerAllocation = [] } = decisions;
  check(trades.length === contract.offers.length, "one trade per offer");
  const money = auditTrades(request, decisions);
  const held = contract.lines.map((line) => line.controlledSlots);
  const partnerHeld = contract.lines.map((line) => line.partnerSlots ?? 0);
  contract.offers.forEach(({ line, partner }, index) => {
    const trade = at(trades, index);
    held[line] = at(held, line) - trade.out + trade.in + trade.purchased - trade.sold;
    if (goal?.kind === "deal" && goal.partner === partner) {
      partnerHeld[line] = at(partnerHeld, line) + trade.out - trade.in;
    }
  });
  contract.lines.forEach(({ name, shipCapacity = Infinity }, line) => {
    check(at(held, line) <= shipCapacity, `ship capacity on ${name}`);
  });

  const markets = contract.markets.map((market) => {
    const max = wholePart(market.max * (1 + settings.demandChange));
    const min = goal?.kind === "least-shortfall" ? 0 : Math.min(market.min, max);
    return { ...market, min, max, revenue: tidy(market.revenue * (1 + settings.rateChange)) };
  });
  const cargoMargin = auditCargo(contract.lines, markets, held, allocation);
  const profit = tidy(cargoMargin - money.purchaseCost + money.saleIncome);
  const plan = { ...decisions, ...money, cargoMargin, profit };
  if (goal?.kind !== "deal") return plan;

  const theirMarkets = contract.partnerMarkets ?? [];
  const partnerProfit = auditCargo(contract.lines, theirMarkets, partnerHeld, partnerAllocation);
  check(profit >= (goal.ourFloor ?? -Infinity) - HALF_CENT, "our floor");
  check(partnerProfit >= (goal.partnerFloor ?? -Infinity) - HALF_CENT, "the partner's floor");
  return { ...plan, partnerProfit };
}

function auditTrades(
  { contract, settings, goal }: SolveRequest,
  { trades }: Decisions,
): Pick<Plan, "purchaseCost" | "saleIncome" | "teuDays" | "purchasedTeu" | "soldTeu"> {
  const { model, swapAllowance, allowanceChange } = settings;
  const anyPriced = contract.offers.some((offer) => offer.purchasePrice !== undefined);
  const balance = new Map<string, number>();
  const [taking, giving, gaining] = [new Set<number>(), new Set<number>(), new Set<number>()];
  let purchaseCost = 0;
  let teuDays = 0;

  contract.offers.forEach((offer, index) => {
    const { in: taken, out: given, purchased, sold } = at(trades, index);
    const { name, cycleDays } = at(contract.lines, offer.line);
    const where = `${name} with ${offer.partner}`;
    check([taken, given, purchased, sold].every(isCount), `whole slots on ${where}`);
    check(model === "purchase" || purchased + sold === 0, `no buying or selling on ${where}`);
    teuDays += taken * cycleDays;
    if (model === "current" || (goal?.kind === "deal" && goal.partner !== offer.partner)) {
      check(taken === offer.currentIn && given === offer.currentOut, `today's terms on ${where}`);
      return;
    }
    check(model !== "none" || taken + given === 0, `no exchange on ${where}`);
    const limit = (stated?: number): number =>
      stated === undefined
        ? wholePart((offer.currentIn + offer.currentOut) * (1 + swapAllowance + allowanceChange))
        : wholePart(stated * (1 + allowanceChange));
    check(taken + purchased <= limit(offer.stated?.maxIn), `Max in on ${where}`);
    check(given + sold <= limit(offer.stated?.maxOut), `Max out on ${where}`);
    const price = settings.purchasePrice ?? offer.purchasePrice;
    const forSale = price !== undefined && (offer.purchasePrice !== undefined || !anyPriced);
    check(purchased === 0 || forSale, `a purchase price on ${where}`);
    check(sold === 0 || offer.salePrice !== undefined, `a sale price on ${where}`);
    purchaseCost += purchased * (price ?? 0);
    balance.set(offer.partner, (balance.get(offer.partner) ?? 0) + (taken - given) * cycleDays);
    if (taken > 0) taking.add(offer.line);
    if (given > 0) giving.add(offer.line);
    if (taken + purchased > 0) gaining.add(offer.line);
  });

  contract.offers.forEach(({ line }, index) => {
    const { name } = at(contract.lines, line);
    check(!(taking.has(line) && giving.has(line)), `one direction on ${name}`);
    check(at(trades, index).sold === 0 || !gaining.has(line), `selling alone on ${name}`);
  });
  for (const [partner, surplus] of balance) {
    check(Math.abs(surplus) < SLIVER, `the TEU-day balance with ${partner}`);
  }
  if (settings.teuDays !== undefined && (model === "exchange" || model === "purchase")) {
    check(Math.abs(teuDays - settings.teuDays) < SLIVER, "the fixed TEU-days");
  }
  return {
    purchaseCost: tidy(purchaseCost),
    saleIncome: tidy(sum(trades, ({ sold }, i) => sold * (at(contract.offers, i).salePrice ?? 0))),
    teuDays: tidy(teuDays),
    purchasedTeu: sum(trades, ({ purchased }) => purchased),
    soldTeu: sum(trades, ({ sold }) => sold),
  };
}

/** Gives the cargo's margin. */
function auditCargo(
  lines: readonly Line[],
  markets: readonly Market[],
  held: readonly number[],
  allocation: readonly Shipment[],
): number {
  const loads = lines.map(({ rotation }) =>
    rotation.map(() => ({ teu: 0, tonnes: 0, reefers: 0 })),
  );
  const carried = markets.map(() => 0);
  let margin = 0;
  for (const { line, market: index, boxes } of allocation) {
    const market = at(markets, index);
    const legs = legsSailed(at(lines, line), market);
    check(isCount(boxes), "whole boxes");
    check(legs.length > 0, `service by ${at(lines, line).name}`);
    for (const leg of legs) {
      const load = at(at(loads, line), leg);
      load.teu += boxes * market.type.teu;
      load.tonnes += boxes * market.tonnes;
      if (market.type.reefer) load.reefers += boxes;
    }
    carried[index] = at(carried, index) + boxes;
    margin += boxes * (market.revenue - market.cost);
  }
  lines.forEach(({ name, tonnesPerTeu, plugsPer100Teu }, line) => {
    const slots = at(held, line);
    const fits = (used: number, perSlot?: number): boolean =>
      perSlot === undefined || used <= perSlot * slots + SLIVER;
    for (const { teu, tonnes, reefers } of at(loads, line)) {
      check(fits(teu, 1), `space on ${name}`);
      check(fits(tonnes, tonnesPerTeu), `weight on ${name}`);
      check(fits(100 * reefers, plugsPer100Teu), `plugs on ${name}`);
    }
  });
  markets.forEach(({ origin, destination, min, max }, index) => {
    const boxes = at(carried, index);
    check(boxes >= min && boxes <= max, `the bounds of ${origin} to ${destination}`);
  });
  return tidy(margin);
}

/** Sails on from each call at the origin until the destination comes, and keeps the quickest. */
function legsSailed({ rotation, legDays }: Line, { origin, destination }: Market): number[] {
  let best: number[] = [];
  let fewestDays = Infinity;
  if (!rotation.includes(destination)) return best;
  rotation.forEach((port, load) => {
    if (port !== origin) return;
    const legs: number[] = [];
    for (let call = load; rotation[call] !== destination; call = (call + 1) % rotation.length) {
      legs.push(call);
    }
    const days = sum(legs, (leg) => legDays?.[leg] ?? 1);
    if (days < fewestDays - SLIVER) [best, fewestDays] = [legs, days];
  });
  return best;
}

function wholePart(value: number): number {
  return Math.max(0, Math.floor(value + SLIVER));
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

function check(holds: boolean, rule: string): void {
  if (!holds) throw new AuditFailure(`The plan breaks a rule: ${rule}`);
}
