import { at, sum } from "../../common/lists";
import { roundDown, tidy } from "../../common/numbers";
import type { Case, Market, Week } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import { plannedMarkets } from "../../contract/terms";
import { withSettings } from "../../contract/variants";
import { normalDraws } from "./draws";

const SIMULATED_WEEKS = 52;

/** Those of the Weeks table. Empty where there is none. */
export function pastWeeks({ contract }: Case): readonly Week[] {
  return contract.weeks ?? [];
}

/**
 * Weeks whose boxes stray from Max by `Forecast error`, as a standard deviation. Markets that all
 * strayed on their own would cancel out and hide every bad week, so they share half the variance.
 * The second half-year mirrors the first, which makes the mean Max itself.
 */
export function simulatedWeeks({ contract, settings }: Case): Week[] {
  const { forecastError = 0, boxes } = settings;
  const half = SIMULATED_WEEKS / 2;
  const shared = normalDraws("all markets", half);
  // A market's draws follow its name, so that the order of the rows changes nothing.
  const own = contract.markets.map((market) => normalDraws(marketLabel(market), half));
  const inBoxes = boxes === "whole" ? Math.round : tidy;
  return Array.from({ length: SIMULATED_WEEKS }, (_, week) => ({
    name: `Simulated ${week + 1}`,
    boxes: contract.markets.map(({ max }, market) => {
      const draw = (at(shared, week % half) + at(at(own, market), week % half)) / Math.SQRT2;
      const error = Math.max(-1, Math.min(1, forecastError * draw));
      return inBoxes(max * (week < half ? 1 + error : 1 - error));
    }),
  }));
}

/** The case with so many boxes as each market's Max, and no Min above that. */
export function withDemand(planned: Case, boxes: readonly number[]): Case {
  const { contract, settings } = planned;
  const asked = contract.markets.map((market, index) => ({ ...market, max: at(boxes, index) }));
  const markets = plannedMarkets({ contract: { ...contract, markets: asked }, settings }).map(
    (market) => {
      const max = settings.boxes === "whole" ? roundDown(market.max) : market.max;
      return { ...market, min: Math.min(market.min, max), max };
    },
  );
  const week = { contract: { ...contract, markets, weeks: undefined }, settings };
  return withSettings(week, { demandChange: 0, rateChange: 0 });
}

/** Per market. */
export function meanBoxes(markets: readonly Market[], weeks: readonly Week[]): number[] {
  return markets.map((_, market) => sum(weeks, ({ boxes }) => at(boxes, market)) / weeks.length);
}
