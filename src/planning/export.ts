import { at } from "../common/lists";
import { counted } from "../common/numbers";
import type { Case } from "../contract/contract";
import { lpText } from "../solver/lp-format";
import { Clock } from "./clock";
import { formulateOver, plainProblem, type Problem } from "./formulation";
import { estimates } from "./generation/estimate";
import { outlineOf } from "./generation/outline";
import { MOST_LEGS } from "./generation/work";
import { allRoutes } from "./routes/listing";
import type { Route } from "./routes/network";

export interface Exported {
  /** In LP format, for any other solver. Its objective is the weekly profit. */
  readonly text: string;
  /** Which routes it has. Absent where no box may change ship, and it has them all. */
  readonly routes?: string;
}

export function exportModel(planned: Case): Exported {
  const problem = plainProblem(planned);
  const network = at(problem.networks, 0);
  const all = allRoutes(network, network.changes > 0 ? MOST_LEGS : Infinity);
  const written = all ?? promisingRoutes(problem);
  const count = counted(written.length, "route");
  const which = all
    ? `The model has all ${count}, with up to ${counted(network.changes, "change")} of ship.`
    : `The routes are too many to list. The model has the ${count} that SlotPlan's prices favour, so its best profit may fall short of the best over all routes.`;
  const routes = network.changes > 0 ? which : undefined;
  const title = `SlotPlan model: ${planned.settings.model}${routes ? `. ${routes}` : ""}`;
  return { text: lpText(formulateOver(problem, written).program, title), routes };
}

function promisingRoutes(problem: Problem): Route[] {
  let routes: Route[] = [];
  for (const { flows } of estimates(outlineOf(problem), new Clock(Infinity))) {
    routes = flows.flat().map(({ route }) => route);
  }
  return routes;
}
