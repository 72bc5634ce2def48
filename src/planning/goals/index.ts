import { problemOf } from "../formulation";
import { optimise } from "../optimise";
import type { Found, Means } from "../search-over";
import type { Solved, SolveRequest } from "../plan";
import type { Aim } from "./aim";
import { bestDeal } from "./deal";
import { floorRates } from "./floor-rates";
import { nearestSlots } from "./nearest";
import { nearestCargo } from "./nearest-cargo";
import { bestProposal } from "./proposal";
import { fewestTeuDays, fewPurchases, LEAST_SHORTFALL, mostTeuDays } from "./questions";

export type Result = Found & Pick<Solved, "proofSeconds" | "floorRates">;

export function pursueGoal(request: SolveRequest, means: Means): Result {
  const { goal, settings } = request;
  const best = (aim: Aim): Found => optimise(problemOf(request, aim), means, { gap: settings.gap });
  switch (goal?.kind) {
    case undefined:
      return bestProposal(request, means);
    case "least-shortfall":
      return best(LEAST_SHORTFALL);
    case "most-teu-days":
      return best(mostTeuDays(goal.atMost));
    case "fewest-teu-days":
      return best(fewestTeuDays(goal.atLeast));
    case "few-purchases":
      return best(fewPurchases(goal.atMost));
    case "nearest":
      return nearestSlots(request, goal, means);
    case "nearest-cargo":
      return nearestCargo(request, goal, means);
    case "floor-rates":
      return floorRates(request, means);
    case "deal":
      return bestDeal(request, goal, means);
  }
}
