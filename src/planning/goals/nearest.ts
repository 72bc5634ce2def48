import { at } from "../../common/lists";
import { roundUp } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { movedBetween } from "../../contract/trades";
import { times } from "../../solver/program";
import { problemOf, type Problem } from "../formulation";
import { withMaster } from "../generation/master";
import { optimise } from "../optimise";
import type { Found, Means } from "../search-over";
import type { Decisions, NearestGoal } from "../plan";
import { flowsOf } from "../routes/flows";
import { goesBothWays } from "../rules/netting";
import { justUnder, MOST_PROFIT, type Aim } from "./aim";
import { teuMoved } from "./distance";
import { nearestWithSameCargo } from "./same-cargo";

/** The search ends once the TEU moved are within this factor of the fewest. */
const NEAR_ENOUGH = 1.04;
/** For each question asked. A limit on work gives the same plan on every machine. */
const NODES = 1000;

/**
 * Asking for the fewest TEU moved under a floor on profit is slow, since every rounding breaks the
 * floor. So it asks, a few times, for any plan that earns the floor within so many TEU.
 * The objective and the bound are the TEU moved, as negatives.
 */
export function nearestSlots(planned: Case, goal: NearestGoal, { engine, clock }: Means): Found {
  const { to, floor } = goal;
  const barsNetting = (offer: number): boolean => goesBothWays(at(to, offer));
  const problem = problemOf(planned, { ...MOST_PROFIT, barsNetting });
  const ask = (aim: Aim, nodes?: number): Found =>
    optimise({ ...problem, aim }, { engine, clock }, { gap: 0, target: floor, nodes });

  const first = goal.known ? { decisions: goal.known, bound: floor } : ask(MOST_PROFIT);
  if (!first.decisions) return { objective: -Infinity, bound: first.bound < floor ? -Infinity : 0 };
  let best = nearestWithSameCargo(problem, first.decisions, engine, to);
  let moved = movedBetween(to, best.trades);
  let fewest = moved === 0 ? 0 : fewestInFractions(problem, goal, best, { engine, clock });
  /** Below this no plan was found, though one may exist where the work ran out. */
  let untried = fewest;
  for (let asked = 0; moved > NEAR_ENOUGH * untried && clock.left > 0; asked++) {
    const highest = Math.ceil(moved / NEAR_ENOUGH) - 1;
    // The fewest is most often right by the plan in hand, or else right by the bound.
    const guess = [highest, NEAR_ENOUGH * untried][asked] ?? Math.sqrt((untried + 1) * moved);
    const most = Math.min(highest, Math.floor(guess));
    const { decisions, bound } = ask(mostProfitWithin(goal, most), NODES);
    if (decisions) {
      best = nearestWithSameCargo(problem, decisions, engine, to);
      moved = movedBetween(to, best.trades);
    } else {
      untried = most + 1;
      if (bound < floor) fewest = untried;
    }
  }
  return { decisions: best, objective: -moved, bound: -Math.min(fewest, moved) };
}

/** No plan moves fewer TEU than one in which slots and boxes may be fractions. */
function fewestInFractions(
  problem: Problem,
  { to, floor }: NearestGoal,
  known: Decisions,
  { engine, clock }: Means,
): number {
  const aim: Aim = {
    objective({ program, slots, profit }) {
      program.atLeast("floor", profit, justUnder(floor));
      return times(-1, teuMoved(program, slots, to));
    },
  };
  const routes = flowsOf(problem.networks, known).flatMap((flows) => flows.map((f) => f.route));
  const relaxed = withMaster({ ...problem, aim }, routes, engine, (master) => master.solve(clock));
  return typeof relaxed === "string" ? 0 : Math.max(0, roundUp(-relaxed.bound));
}

function mostProfitWithin({ to }: NearestGoal, mostMoved: number): Aim {
  return {
    objective({ program, slots, profit }) {
      program.atMost("most moved", teuMoved(program, slots, to), mostMoved);
      return profit;
    },
  };
}
