import { figure, TOLERANCE } from "../../common/numbers";
import { listed } from "../../common/phrases";
import type { Case } from "../../contract/contract";
import type { Explanation } from "../explanation";
import type { Outcome } from "../plan";
import { teuDayUnit } from "../teu-day-unit";
import { termsOf } from "./terms";

/** From the solves for the nearest volumes on either side, of which one at least has a plan. */
export function unreachableVolume(
  planned: Case,
  fixed: number,
  below: Outcome,
  above: Outcome,
): Pick<Explanation, "summary" | "reachableTeuDays"> {
  const reachable = [below, above].flatMap(({ plan }) => (plan ? [plan.teuDays] : []));
  const proven = [below, above].every(({ status }) => ["optimal", "infeasible"].includes(status));
  const cause = causeOf(planned, fixed, below, above);
  const nearest = `${reachable.map(figure).join(" or ")}, the nearest ${proven ? "that can be reached" : "found"}`;
  return {
    reachableTeuDays: reachable,
    summary: `No plan exchanges ${figure(fixed)} TEU-days: ${cause}. Set TEU-days to ${nearest}, or leave it blank.`,
  };
}

function causeOf(planned: Case, fixed: number, below: Outcome, above: Outcome): string {
  const unit = teuDayUnit(planned.contract);
  if (unit && Math.abs(fixed / unit - Math.round(fixed / unit)) > TOLERANCE) {
    return `${figure(fixed)} is not a multiple of ${figure(unit)}, and with these cycle days every exchange is`;
  }
  const hasMinimums = planned.contract.markets.some(({ min }) => min > 0);
  const hasTerms = termsOf(planned).length > 0;
  const rules = listed([
    "the slot limits",
    ...(hasTerms ? ["the terms"] : []),
    ...(hasMinimums ? ["the minimums"] : []),
  ]);
  if (above.status === "infeasible") return `that is more than ${rules} leave room for`;
  if (below.status === "infeasible") return `that is fewer than ${rules} call for`;
  return `no whole numbers of slots add up to it on both sides, within ${rules}`;
}
