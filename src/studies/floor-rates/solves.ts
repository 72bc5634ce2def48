import { quickAnswer } from "../../answers/answer";
import { provenIfAll } from "../../answers/point";
import type { StudyContext } from "../../answers/progress";
import { at } from "../../common/lists";
import { significant } from "../../common/numbers";
import type { Case, Market } from "../../contract/contract";
import { plannedMarkets } from "../../contract/terms";
import { atSlots, withMinimumsLowered } from "../../contract/variants";
import { carriedBoxes } from "../../planning/loads";
import { answerPoint, trackedSolve } from "../shared/solves";
import { uncarried } from "../shared/uncarried";
import type { FloorRate, FloorRatesStudy } from "./result";

/** The prices of a linear program are good to about this part of a rate. */
const NOISE = 1e-7;

/** The lowest rate at which one more box is worth carrying, at the slots that Solve gives. */
export async function solveFloorRates(
  planned: Case,
  context: StudyContext,
): Promise<FloorRatesStudy> {
  const solve = trackedSolve(context);
  const plan = answerPoint(await quickAnswer(planned, solve));
  if (!plan.trades) return { status: plan.status, plan, points: [] };
  const fixed = atSlots(withMinimumsLowered(planned, uncarried(plan)), plan.trades);
  const priced = await solve({ ...fixed, goal: { kind: "floor-rates" } });
  if (!priced.plan || !priced.floorRates) return { status: "stopped", plan, points: [] };
  const { floorRates } = priced;
  const carried = carriedBoxes(planned.contract, priced.plan);
  const points = plannedMarkets(fixed).map((market, index) =>
    floorOf(market, floorRates[index], at(carried, index)),
  );
  return { status: provenIfAll([plan, priced]), plan, points };
}

function floorOf(market: Market, floor: number | undefined, boxes: number): FloorRate {
  if (floor === undefined) return { market, boxes };
  const { revenue } = market;
  const floorRate = Math.abs(revenue - floor) <= NOISE * Math.abs(floor) ? revenue : floor;
  const surplus = significant(revenue - floorRate);
  const commitmentCost = surplus < 0 && boxes > 0 ? significant(-surplus * boxes) : undefined;
  return { market, floorRate, boxes, surplus, commitmentCost };
}
