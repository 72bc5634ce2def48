import type { Case } from "../../contract/contract";
import { at, groupBy } from "../../common/lists";
import { currentTeuDays, hasCurrentContract, plannedMarkets } from "../../contract/terms";
import { carriedBoxes } from "../../planning/loads";
import type { Plan } from "../../planning/plan";
import { gainFigure } from "../../report/range";
import type { ComparedPlan, CompareStudy } from "./result";
import { quickAnswer } from "../../answers/answer";
import { positionOf } from "../../report/plan/tables";
import { answerPoint } from "../shared/solves";
import { exactly } from "../shared/variants";
import { tracker, type StudyContext } from "../../answers/progress";
import { asToday, withSettings } from "../../contract/variants";

/** The paper's Tables 5 to 7: each way of getting slots, side by side. */
export async function solveCompare(planned: Case, context: StudyContext): Promise<CompareStudy> {
  const track = tracker(context);
  const exchange = withSettings(planned, { model: "exchange" });
  const options: [ComparedPlan["option"], Case][] = [
    ["none", exactly(asToday(planned, "none"))],
    ["current", exactly(asToday(planned))],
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
      .map(async ([option, variant]): Promise<ComparedPlan> => {
        const found = await track(quickAnswer(variant, context.solve));
        const { plan } = found.outcome;
        return { option, ...answerPoint(found), shares: plan && sharesByType(planned, plan) };
      }),
  );
  const today = solved.find(({ option }) => option === "current");
  const points = solved.map((point) => ({ ...point, gain: gainFigure(point, today) }));
  return { points };
}

function sharesByType(planned: Case, plan: Plan): ComparedPlan["shares"] {
  const markets = plannedMarkets(planned);
  const carried = carriedBoxes(planned.contract, plan);
  const byType = groupBy(markets.keys(), (index) => at(markets, index).type.name);
  return [...byType].map(([type, indexes]) => {
    const positions = indexes.map((index) => positionOf(at(markets, index), at(carried, index)));
    const share = (wanted: (typeof positions)[number]): number =>
      positions.filter((position) => position === wanted).length / positions.length;
    return { type, atMax: share("at Max"), between: share("between"), atMin: share("at Min") };
  });
}
