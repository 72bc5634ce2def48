// Where routes are too many to list, they are generated from the prices of the relaxation. Every
// bound comes from prices under which each market's cheapest route was found, so it holds for all.
import { exchanges } from "../../contract/trades";
import { atSlots } from "../../contract/variants";
import { EPSILON } from "../../solver/program";
import type { Problem } from "../formulation";
import type { Decisions } from "../plan";
import { legsIn, type Route } from "../routes/network";
import type { Ambition, Found, Means } from "../search-over";
import { estimates } from "./estimate";
import { withMaster } from "./master";
import { outlineOf, type Sketch } from "./outline";
import { planLike } from "./rounding";
import { routesThatCouldWin, searchAll, searchCore, searchSketched } from "./searches";
import { Standings } from "./standings";
import { MOST_LEGS, SHARE, type Work } from "./work";

const ROUGH_ROUNDS = 4;

/** The best plan over all routes, of which it looks at few. */
export function generate(problem: Problem, means: Means, ambition: Ambition): Found {
  const outline = outlineOf(problem);
  const standings = new Standings(outline, ambition, means.onProgress);
  const work = { ...means, problem, outline, ambition, standings };
  const isOpen = (): boolean => !standings.isSettled && means.clock.left > 0;
  const estimate = estimated(work);
  if (!estimate) return standings.result;
  const sketch = (isOpen() && relaxed(work, estimate)) || estimate;
  if (isOpen()) searchCore(work, sketch);
  const rivals = isOpen() ? routesThatCouldWin(work, sketch) : undefined;
  if (rivals) searchAll(work, rivals);
  else {
    if (isOpen()) searchSketched(work, sketch);
    if (isOpen()) rerouteAtBestSlots(work);
  }
  return standings.result;
}

/** A rough plan from a few rounds of the estimate, for a search that would be long without any. */
export function roughPlan(problem: Problem, { engine, clock }: Means): Decisions | undefined {
  const outline = outlineOf(problem);
  const sketch = [...estimates(outline, clock.share(SHARE), ROUGH_ROUNDS)].at(-1);
  return sketch && planLike(outline, sketch, engine)?.decisions;
}

/** Gives a first plan at once, with no linear program, and a better one at its end. */
function estimated(work: Work): Sketch | undefined {
  const { outline, clock, standings } = work;
  let latest: Sketch | undefined;
  for (const sketch of estimates(outline, clock.share(SHARE))) {
    if (!latest) {
      const started = clock.elapsed;
      roundOff(work, sketch);
      // The last step of the search will have to do as much again.
      clock.setAside(clock.elapsed - started);
    }
    latest = sketch;
    standings.take({ bound: sketch.bound });
    if (standings.isSettled) return latest;
  }
  if (latest) roundOff(work, latest);
  return latest;
}

/** The exact relaxation, from the routes that the estimate uses. */
function relaxed(work: Work, estimate: Sketch): Sketch | undefined {
  const { problem, engine, clock, standings } = work;
  const used = estimate.flows.flat().flatMap(({ route, boxes }) => (boxes > 0 ? route : []));
  if (legsIn(used) > MOST_LEGS) return undefined;
  const sketch = withMaster(problem, used, engine, (master) => master.solve(clock.share(SHARE)));
  if (sketch === "infeasible") standings.take({ bound: -Infinity });
  if (typeof sketch === "string") return undefined;
  if (sketch.pretends && cannotBeMet(work, used)) standings.take({ bound: -Infinity });
  else roundOff(work, sketch);
  return sketch;
}

/** With nothing to gain, only pretence keeps the bound below 0. */
function cannotBeMet({ problem, engine, clock }: Work, routes: readonly Route[]): boolean {
  const { aim } = problem;
  const objective: typeof aim.objective = (model) => aim.objective(model).slice(0, 0);
  const least = withMaster({ ...problem, aim: { ...aim, objective } }, routes, engine, (master) =>
    master.solve(clock),
  );
  return typeof least !== "string" && least.bound < -EPSILON;
}

function roundOff({ outline, engine, standings }: Work, sketch: Sketch): void {
  standings.take({ ...planLike(outline, sketch, engine), bound: sketch.bound });
}

/** The routes that suit the relaxation's slots may not be the ones for the slots that were found. */
function rerouteAtBestSlots({ problem, engine, clock, ambition, standings }: Work): void {
  const { decisions } = standings.found;
  if (!decisions || !exchanges(problem)) return;
  const fixed = { ...problem, ...atSlots(problem, decisions.trades), netted: new Set<number>() };
  standings.take({ ...generate(fixed, { engine, clock }, ambition), bound: Infinity });
}
