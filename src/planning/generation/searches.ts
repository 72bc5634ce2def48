// Searches in whole numbers over some of the routes, from the fewest to all that could matter.
import { at } from "../../common/lists";
import { TOLERANCE } from "../../common/numbers";
import { withFixed } from "../../solver/program";
import { formulateOver, type Formulation } from "../formulation";
import { justUnder } from "../goals/aim";
import { flowsOf } from "../routes/flows";
import { routesWithin } from "../routes/listing";
import { distinct, legsIn, type Route } from "../routes/network";
import { searchOver, type Found } from "../search-over";
import { coreOf } from "./core";
import type { Sketch } from "./outline";
import { MOST_LEGS, SHARE, type Work } from "./work";

/** The core is searched for a good plan, not for a proof. */
const CORE_NODES = 1000;
/** An engine cannot be stopped while it takes a program in, so none is begun that would overrun. */
const LEGS_A_SECOND = 50_000;

/** The routes that the prices leave in doubt, with the others as the sketch has them. */
export function searchCore(work: Work, sketch: Sketch): void {
  const { routes, settled } = coreOf(sketch);
  if (legsIn(routes) > affordableLegs(work)) return;
  const formulation = formulateOver(work.problem, routes);
  const fixed = new Map<number, number>();
  for (const { route, boxes } of formulation.cargoes.flatMap(({ shipments }) => shipments)) {
    const asSketched = settled.get(route);
    if (asSketched !== undefined) fixed.set(boxes, asSketched);
  }
  const core = { ...formulation, program: withFixed(formulation.program, fixed) };
  searchSome({ ...work, clock: work.clock.share(SHARE) }, core, Infinity, CORE_NODES);
}

/** Every route that the sketch has. */
export function searchSketched(work: Work, sketch: Sketch): void {
  const sketched = sketch.flows.flat().map(({ route }) => route);
  const routes = withThoseInUse(work, sketched);
  if (legsIn(routes) > affordableLegs(work)) return;
  const step = { ...work, clock: work.clock.share(SHARE) };
  searchSome(step, formulateOver(work.problem, routes), Infinity, work.ambition.nodes);
}

/**
 * A whole box on a route that is dearer than its market's best leaves a plan that much below the
 * bound. So a plan that beats the best in hand keeps to the routes within the gap, and with average
 * boxes to any. Gives none where they are too many to search.
 */
export function routesThatCouldWin(work: Work, sketch: Sketch): Route[] | undefined {
  const { outline, standings, ambition } = work;
  const toBeat = Math.max(standings.found.objective, ambition.target ?? -Infinity);
  const isWhole = outline.formulation.cargoes.every(({ wholeBoxes }) => wholeBoxes);
  const gap = isWhole ? sketch.pricedBound - toBeat + TOLERANCE : Infinity;
  const within = sketch.prices.map(({ tariff, worth, cheapest }) => {
    const allowance = (market: number): number => {
      const mayStayAway = at(tariff.network.markets, market).min === 0;
      return (
        Math.min(cheapest[market]?.price ?? 0, mayStayAway ? at(worth, market) : Infinity) + gap
      );
    };
    return routesWithin(tariff, allowance, affordableLegs(work));
  });
  return within.every((routes) => routes !== undefined) ? within.flat() : undefined;
}

/** These routes hold every plan that could win, so what the search proves holds for all. */
export function searchAll(work: Work, rivals: readonly Route[]): void {
  const { problem, standings, ambition } = work;
  const formulation = formulateOver(problem, withThoseInUse(work, rivals));
  const { objective } = standings.found;
  const outside = Math.max(objective, justUnder(ambition.target ?? -Infinity));
  searchSome(work, formulation, outside, ambition.nodes);
}

function withThoseInUse({ problem, ambition }: Work, routes: readonly Route[]): Route[] {
  const flows = (ambition.starts ?? []).flatMap((plan) => flowsOf(problem.networks, plan).flat());
  return distinct([...routes, ...flows.map(({ route }) => route)]);
}

function affordableLegs({ clock }: Work): number {
  return Math.min(MOST_LEGS, LEGS_A_SECOND * clock.left);
}

/** `outside` bounds the plans that the formulation leaves out. */
function searchSome(work: Work, formulation: Formulation, outside: number, nodes?: number): void {
  const { engine, clock, ambition, standings } = work;
  const onProgress = (found: Found): void => {
    standings.take({ ...found, bound: Math.max(found.bound, outside) });
  };
  const limits = { ...ambition, cutoff: standings.found.objective, nodes };
  onProgress(searchOver(formulation, { engine, clock, onProgress }, limits));
}
