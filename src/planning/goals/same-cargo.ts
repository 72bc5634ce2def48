import { at, sum } from "../../common/lists";
import type { SlotTrade } from "../../contract/contract";
import { purchasePrices, teuDaysOf } from "../../contract/terms";
import { movedBetween } from "../../contract/trades";
import type { Engine } from "../../solver/engine";
import { ProgramBuilder, times } from "../../solver/program";
import { search } from "../../solver/search";
import type { Problem } from "../formulation";
import type { Decisions } from "../plan";
import { flowsOf } from "../routes/flows";
import { slotsNeeded } from "../routes/stowage";
import { netOut } from "../rules/netting";
import { tradesOf } from "../rules/offers";
import { addPartnerHoldings, addSlots } from "../rules/slots";
import { teuMoved } from "./distance";

/** It has a few variables per line and takes milliseconds, so these are safeguards. */
const LIMITS = { seconds: 0.5, nodes: 500, gap: 0 };

/**
 * Many exchanges carry the same cargo for no less money. Finds the one nearest to `to`, or without
 * it the one of fewest TEU-days.
 */
export function nearestWithSameCargo(
  problem: Problem,
  decisions: Decisions,
  engine: Engine,
  to?: readonly SlotTrade[],
): Decisions {
  const { contract, networks, netted, aim } = problem;
  const { trades } = decisions;
  const distance = to
    ? movedBetween(to, trades)
    : teuDaysOf(contract, (_, offer) => at(trades, offer).in);
  if (distance === 0) return decisions;

  const program = new ProgramBuilder();
  const slots = addSlots(program, problem, netted, aim.partner);
  const holdings = [slots.held];
  if (aim.partner !== undefined) {
    holdings.push(addPartnerHoldings(program, problem, slots, aim.partner));
  }
  flowsOf(networks, decisions).forEach((flows, side) => {
    slotsNeeded(at(networks, side), flows).forEach((needed, line) => {
      program.atLeast("room", [[1, at(at(holdings, side), line).variable]], needed);
    });
  });
  program.atLeast("same money", slots.income, slotIncome(problem, trades));
  const measure = to ? teuMoved(program, slots, to) : slots.teuDays;
  const nearest = program.maximise(times(-1, measure));
  const { values } = search(nearest, engine, { ...LIMITS, cutoff: -distance });
  if (!values) return decisions;
  return { ...decisions, trades: netOut(tradesOf(slots.offers, values), netted) };
}

/** Sales less purchases. */
export function slotIncome(problem: Problem, trades: readonly SlotTrade[]): number {
  const prices = purchasePrices(problem);
  return sum(problem.contract.offers, ({ salePrice = 0 }, offer) => {
    const { sold, purchased } = at(trades, offer);
    return sold * salePrice - purchased * (prices[offer] ?? 0);
  });
}
