import type { Case } from "../../contract/contract";
import { at, groupBy } from "../../common/lists";
import { tidy } from "../../common/numbers";
import { currentTeuDays, hasCurrentContract, plannedMarkets } from "../../contract/terms";
import { carriedBoxes } from "../../planning/loads";
import type { Plan } from "../../planning/plan";
import type { ComparedPlan, CompareStudy } from "./result";
import { pointOf } from "../../answers/point";
import { tracker, type StudyContext } from "../../answers/progress";
import { asToday, withSettings } from "../../contract/variants";

/** The paper's Tables 5 to 7: each way of getting slots, side by side. */
export async function solveCompare(planned: Case, context: StudyContext): Promise<CompareStudy> {
  const track = tracker(context);
  const exchange = withSettings(planned, { model: "exchange", teuDays: undefined });
  const options: [ComparedPlan["option"], Case][] = [
    ["none", asToday(planned, "none")],
    ["current", asToday(planned)],
    ["exchange", exchange],
    ["same-volume", withSettings(exchange, { teuDays: currentTeuDays(planned.contract) })],
    ["purchase", withSettings(exchange, { model: "purchase" })],
  ];
  const solved = await Promise.all(
    options
      .filter(
        ([option]) =>
          hasCurrentContract(planned.contract) || !["current", "same-volume"].includes(option),
      )
      .map(async ([option, variant]) => ({ option, outcome: await track(context.solve(variant)) })),
  );
  const today = solved.find(({ option }) => option === "current")?.outcome.plan;
  const points = solved.map(({ option, outcome }): ComparedPlan => {
    const { plan } = outcome;
    return {
      option,
      ...pointOf(outcome),
      gain: plan && today && tidy(plan.profit - today.profit),
      trades: plan?.trades,
      shares: plan && sharesByType(planned, plan),
    };
  });
  return { points };
}

function sharesByType(planned: Case, plan: Plan): ComparedPlan["shares"] {
  const markets = plannedMarkets(planned);
  const carried = carriedBoxes(planned.contract, plan);
  const byType = groupBy(markets.keys(), (index) => at(markets, index).type.name);
  return [...byType].map(([type, indexes]) => {
    const positions = groupBy(indexes, (index) => {
      const { min, max } = at(markets, index);
      if (carried[index] === max) return "atMax";
      return carried[index] === min ? "atMin" : "between";
    });
    const share = (position: "atMax" | "between" | "atMin"): number =>
      (positions.get(position)?.length ?? 0) / indexes.length;
    return { type, atMax: share("atMax"), between: share("between"), atMin: share("atMin") };
  });
}
