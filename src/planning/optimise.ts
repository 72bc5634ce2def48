import { formulateOver, type Problem } from "./formulation";
import { generate, roughPlan } from "./generation";
import { allRoutes } from "./routes/listing";
import { legsIn, type Network } from "./routes/network";
import { searchOver, type Ambition, type Found, type Means } from "./search-over";

/** A search may find no plan in less time than this gives it. A rough one delays a proof, though. */
const LEGS_A_SECOND = 4_000;
const ALWAYS_PROMPT_LEGS = 8_000;

/** The best plan for a problem's aim. */
export function optimise(problem: Problem, means: Means, ambition: Ambition): Found {
  const listed = problem.networks.map((network) => allRoutes(network, mostListedLegs(network)));
  if (!listed.every((routes) => routes !== undefined)) return generate(problem, means, ambition);
  const routes = listed.flat();
  const isRushed = legsIn(routes) > Math.max(ALWAYS_PROMPT_LEGS, LEGS_A_SECOND * means.clock.left);
  const rough = isRushed && !ambition.starts && roughPlan(problem, means);
  const started = rough ? { ...ambition, starts: [rough] } : ambition;
  return searchOver(formulateOver(problem, routes), means, started);
}

/**
 * Up to here, listing the routes is faster than generating them. That ends sooner with weight and
 * plugs, which count each leg again, and with hubs, where most routes are detours that no plan takes.
 */
function mostListedLegs({ changes, resources }: Network): number {
  return 30_000 / Math.max(resources.length, changes > 0 ? 2 : 1);
}
