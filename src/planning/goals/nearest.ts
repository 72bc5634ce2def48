import { at } from "../../common/lists";
import type { Case } from "../../contract/contract";
import { movedBetween } from "../../contract/trades";
import { times } from "../../solver/program";
import { problemOf } from "../formulation";
import { optimise, type Found, type Means } from "../optimise";
import type { Decisions, NearestGoal } from "../plan";
import { goesBothWays } from "../rules/netting";
import { justUnder, type Aim } from "./aim";
import { teuMoved } from "./distance";
import { nearestWithSameCargo } from "./same-cargo";

/** The search ends once the TEU moved are within this share of the fewest. */
const NEAR_ENOUGH = 0.04;
/** For each question asked. A limit on work gives the same plan on every machine. */
const NODES = Number(process.env.NODES ?? 300);

/**
 * Asking for the fewest TEU moved under a floor on profit is slow, since every rounding breaks the
 * floor. So it asks, a few times, for any plan that earns the floor within so many TEU.
 * The objective and the bound are the TEU moved, as negatives.
 */
export function nearestSlots(planned: Case, goal: NearestGoal, { engine, clock }: Means): Found {
  const { to, floor } = goal;
  const barsNetting = (offer: number): boolean => goesBothWays(at(to, offer));
  const problem = problemOf(planned, { objective: ({ profit }) => profit, barsNetting });
  const ask = (aim: Aim, limits: { nodes?: number; target?: number }): Found => {
    const t = clock.elapsed;
    const r = optimise({ ...problem, aim }, { engine, clock }, { gap: 0, ...limits });
    if (process.env.TRACE) console.error("ask", limits, r.objective, r.bound, r.decisions && movedBetween(to, r.decisions.trades), (clock.elapsed - t).toFixed(3));
    return r;
  };
  const tidied = (decisions: Decisions): Decisions =>
    nearestWithSameCargo(problem, decisions, engine, to);

  const first = goal.known ? undefined : ask(problem.aim, { target: floor });
  const known = goal.known ?? first?.decisions;
  if (!known) return { objective: -Infinity, bound: first && first.bound < floor ? -Infinity : 0 };
  let best = tidied(known);
  const moved = (): number => movedBetween(to, best.trades);
  if (moved() === 0) return { decisions: best, objective: 0, bound: 0 };

  const relaxed = ask(fewestMovedInFractions(goal), { nodes: NODES });
  // Rounding errors can put a floor that is the very best profit just out of reach.
  let fewest = Number.isFinite(relaxed.bound) ? Math.ceil(-relaxed.bound) : 0;
  if (relaxed.decisions && planned.settings.boxes === "average") {
    if (-relaxed.objective < moved()) best = relaxed.decisions;
  }
  /** Below this, no plan was found, though one may exist where the work ran out. */
  let untried = fewest;
  for (let reach = NEAR_ENOUGH; moved() > untried * (1 + NEAR_ENOUGH) && clock.left > 0; reach *= 2) {
    const halfway = Math.sqrt(Math.max(1, untried) * moved());
    const most = Math.min(moved() - 1, Math.floor(Math.min(halfway, untried * (1 + reach) + 100 * reach)));
    const { decisions, bound } = ask(mostProfitWithin(goal, most), { nodes: NODES, target: floor });
    if (process.env.TRACE) console.error("  most", most);
    if (decisions) best = tidied(decisions);
    else {
      untried = most + 1;
      if (bound < floor) fewest = untried;
    }
  }
  return { decisions: best, objective: -moved(), bound: -Math.min(fewest, moved()) };
}

function fewestMovedInFractions({ to, floor }: NearestGoal): Aim {
  return {
    fractions: true,
    objective({ program, slots, profit }) {
      program.atLeast("floor", profit, justUnder(floor));
      return times(-1, teuMoved(program, slots, to));
    },
  };
}

function mostProfitWithin({ to }: NearestGoal, mostMoved: number): Aim {
  return {
    objective({ program, slots, profit }) {
      program.atMost("most moved", teuMoved(program, slots, to), mostMoved);
      return profit;
    },
  };
}
