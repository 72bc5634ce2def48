import type { Case } from "../../contract/contract";
import { findCriticalPrice } from "../critical-price/solves";
import { ALLOWANCE_STEP, allowancesAround, isAllowance, studyValues } from "../shared/range";
import type { AllowanceStudy } from "./result";
import { tracker, type StudyContext } from "../../answers/progress";
import { withSettings } from "../../contract/variants";
import { currentPoint } from "../shared/solves";
import { UnsuitableCase } from "../study";

/** The paper's Fig. 2 and Table 8: what a tighter or a looser partner is worth. */
export async function solveAllowance(
  planned: Case,
  context: StudyContext,
): Promise<AllowanceStudy> {
  const around = allowancesAround(planned, [-3, -2, -1, 0, 1, 2]);
  const own = { from: Math.min(...around), to: Math.max(...around), step: ALLOWANCE_STEP };
  const changes = studyValues(planned.settings, own);
  if (!changes.every(isAllowance)) {
    throw new UnsuitableCase(
      "The allowance study runs over percentages from -100% to 500%. Type Study from, Study to and Study step as, say, -30%, 20% and 10%, or leave them blank.",
    );
  }
  const track = tracker(context);
  const [current, points] = await Promise.all([
    currentPoint(planned, context.solve),
    Promise.all(
      changes.map(async (allowanceChange) => {
        const variant = withSettings(planned, { allowanceChange });
        const { exchange, criticalPrice } = await track(findCriticalPrice(variant, context.solve));
        return { allowanceChange, ...exchange, criticalPrice };
      }),
    ),
  ]);
  return { points, current };
}
