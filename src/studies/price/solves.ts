import type { StudyContext } from "../../answers/progress";
import type { Case } from "../../contract/contract";
import { purchasePrices } from "../../contract/terms";
import { buyingAt, findCriticalPrice } from "../critical-price/solves";
import { roundStep, studyValues } from "../shared/range";
import { currentPoint, curvePoint, type PlanPoint, trackedSolve } from "../shared/solves";
import { UnsuitableCase } from "../study";
import type { PriceStudy } from "./result";

const USUAL_STEP = 50;

/** The paper's Fig. 4: what buying earns, as its price rises to the critical one. */
export async function solvePrice(planned: Case, context: StudyContext): Promise<PriceStudy> {
  const solve = trackedSolve(context);
  const [current, { criticalPrice, exchange }] = await Promise.all([
    currentPoint(planned, solve),
    findCriticalPrice(planned, solve),
  ]);
  const { status, price: critical = Infinity } = criticalPrice;
  const pointAt = async (price: number): Promise<PlanPoint> => {
    if (status === "optimal" && price >= critical) return exchange;
    const point = await curvePoint(buyingAt(planned, price), solve);
    // Buying nothing is always allowed, and a search that ends early may be behind it.
    const isBehind =
      point.status === "feasible" && (point.profit ?? 0) < (exchange.profit ?? -Infinity);
    return isBehind
      ? { ...exchange, status: point.status, gap: point.gap, bound: point.bound }
      : point;
  };
  const points = await Promise.all(
    prices(planned, criticalPrice.price).map(async (price) => ({
      price,
      ...(await pointAt(price)),
    })),
  );
  return { points, criticalPrice, exchange, current };
}

function prices(planned: Case, critical = 0): number[] {
  const { settings } = planned;
  const dearest = Math.max(0, ...purchasePrices(planned).map((asked) => asked ?? 0));
  const top = settings.studyTo ?? (critical || 2 * dearest || 10 * USUAL_STEP);
  const usualFits = top >= 4 * USUAL_STEP && top <= 40 * USUAL_STEP;
  const step = settings.studyStep ?? (usualFits ? USUAL_STEP : roundStep((top > 0 ? top : 1) / 12));
  const values = studyValues(settings, { from: Math.min(step, top), to: top, step });
  if (values.some((value) => value < 0)) {
    throw new UnsuitableCase(
      "The price study cannot start below 0. Raise Study from, or leave it blank.",
    );
  }
  return top === critical && !values.includes(critical) ? [...values, critical] : values;
}
