import { at } from "../../common/lists";
import { significant } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { rounded } from "../../solver/program";
import { problemOf } from "../formulation";
import { withMaster, type Relaxed } from "../generation/master";
import type { Found, Means } from "../search-over";
import type { Solved } from "../plan";
import { cheapestRoutes } from "../routes/cheapest";
import { decisionsOf } from "../routes/flows";
import { Tariff } from "../routes/tariff";
import { MOST_PROFIT } from "./aim";

/** The cargo's linear program at fixed slots, and what its prices ask of each market. */
export function floorRates(
  planned: Case,
  { engine, clock }: Means,
): Found & Pick<Solved, "floorRates"> {
  const problem = problemOf(planned, { ...MOST_PROFIT, fractions: true });
  return withMaster(problem, [], engine, (master) => {
    const relaxed = master.solve(clock);
    if (relaxed === "infeasible") return { objective: -Infinity, bound: -Infinity };
    // Prices that are not the last would put markets on the wrong side of their floors.
    if (relaxed === "stopped" || relaxed.bound > relaxed.objective || relaxed.pretends) {
      return { objective: -Infinity, bound: Infinity };
    }
    const { formulation } = master;
    const values = rounded(formulation.program, relaxed.values);
    const held = at(formulation.cargoes, 0).held.map(({ variable }) => at(values, variable));
    return {
      decisions: decisionsOf(formulation.decisions(values).trades, relaxed.flows),
      objective: relaxed.objective,
      bound: relaxed.bound,
      floorRates: lowestRates(relaxed, held),
    };
  });
}

/** A price on room that is not there at all says nothing, so such lines are ruled out. */
function lowestRates({ prices }: Relaxed, held: readonly number[]): (number | undefined)[] {
  const { network, legPrices } = at(prices, 0).tariff;
  const { lines, markets, resources, firstLeg } = network;
  const withRoom = resources.map((resource, kind) => {
    const perLeg = at(legPrices, kind).slice();
    lines.forEach((line, index) => {
      if (at(held, index) > 0 && resource.perSlot(line) !== 0) return;
      perLeg.fill(Infinity, at(firstLeg, index), at(firstLeg, index + 1));
    });
    return perLeg;
  });
  return cheapestRoutes(new Tariff(network, withRoom)).map(
    (best, market) => best && significant(at(markets, market).cost + best.price),
  );
}
