import { formulateOver, type Problem } from "./formulation";
import { generate } from "./generation";
import { allRoutes } from "./routes/listing";
import { searchOver, type Ambition, type Found, type Means } from "./search-over";

/**
 * Up to so many legs over all routes, listing them is faster than generating them. With hubs that
 * ends sooner, since most routes are detours that no plan takes.
 */
const LISTED_LEGS = { direct: 120_000, withHubs: 15_000 };

/** The best plan for a problem's aim. */
export function optimise(problem: Problem, means: Means, ambition: Ambition): Found {
  const listed = problem.networks.map((network) =>
    allRoutes(network, network.changes > 0 ? LISTED_LEGS.withHubs : LISTED_LEGS.direct),
  );
  return listed.every((routes) => routes !== undefined)
    ? searchOver(formulateOver(problem, listed.flat()), means, ambition)
    : generate(problem, means, ambition);
}
