import type { Case } from "../../contract/contract";
import { purchasePrices } from "../../contract/terms";
import { findCriticalPrice } from "../critical-price/solves";
import { roundStep, studyValues } from "../shared/range";
import type { PriceStudy } from "./result";
import { pointOf } from "../../answers/point";
import { tracker, type StudyContext } from "../../answers/progress";
import { withSettings } from "../../contract/variants";
import { currentPoint, forCurve } from "../shared/variants";
import { UnsuitableCase } from "../study";

const USUAL_STEP = 50;

/** The paper's Fig. 4: what buying earns, as its price rises to the critical one. */
export async function solvePrice(planned: Case, context: StudyContext): Promise<PriceStudy> {
  const track = tracker(context);
  const [current, { criticalPrice, exchange }] = await Promise.all([
    currentPoint(planned, context.solve),
    track(findCriticalPrice(planned, context.solve)),
  ]);
  const points = await Promise.all(
    prices(planned, criticalPrice.price).map(async (purchasePrice) => {
      const variant = withSettings(forCurve(planned), { model: "purchase", purchasePrice });
      return { price: purchasePrice, ...pointOf(await track(context.solve(variant))) };
    }),
  );
  return { points, criticalPrice, exchange, current };
}

function prices(planned: Case, critical = 0): number[] {
  const { settings } = planned;
  const dearest = Math.max(0, ...purchasePrices(planned).map((asked) => asked ?? 0));
  const top = settings.studyTo ?? (critical || 2 * dearest || 10 * USUAL_STEP);
  const usualFits = top >= 4 * USUAL_STEP && top <= 40 * USUAL_STEP;
  const step = settings.studyStep ?? (usualFits ? USUAL_STEP : roundStep(Math.max(top, 0.1) / 12));
  const values = studyValues(settings, { from: Math.min(step, top), to: top, step });
  if (values.some((value) => value < 0)) {
    throw new UnsuitableCase(
      "The price study cannot start below 0. Raise Study from, or leave it blank.",
    );
  }
  return top === critical && !values.includes(critical) ? [...values, critical] : values;
}
