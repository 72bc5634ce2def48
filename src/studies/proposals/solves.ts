import type { StudyContext } from "../../answers/progress";
import type { Case, SlotTrade } from "../../contract/contract";
import { teuDaysOf } from "../../contract/terms";
import { movedBetween, todaysTrades } from "../../contract/trades";
import { atSlots } from "../../contract/variants";
import { at } from "../../common/lists";
import { breaches } from "../../planning/breaches";
import { BEST_PLAN, TODAY } from "../shared/points";
import { type PlanPoint, proposedPoint, todayPoint, trackedSolve } from "../shared/solves";
import type { ProposalsStudy, ValuedContract } from "./result";

/** Today's contract, each proposal and the best plan, each with its best cargo. */
export async function solveProposals(
  planned: Case,
  context: StudyContext,
): Promise<ProposalsStudy> {
  const solve = trackedSolve(context);
  const { contract } = planned;
  const [today, proposals, best] = await Promise.all([
    todayPoint(planned, solve),
    Promise.all(
      (contract.proposals ?? []).map(async ({ name, trades }) => {
        const point = await proposedPoint(atSlots(planned, trades, name), solve);
        return valued(planned, name, point, trades);
      }),
    ),
    proposedPoint(planned, solve),
  ]);
  return {
    today: valued(planned, TODAY, today, todaysTrades(contract)),
    proposals,
    best: valued(planned, BEST_PLAN, best, best.trades),
  };
}

function valued(
  planned: Case,
  name: string,
  point: PlanPoint,
  trades: readonly SlotTrade[] | undefined,
): ValuedContract {
  if (!trades) return { ...point, name, breaks: [] };
  const { contract } = planned;
  const size = {
    teuDaysIn: teuDaysOf(contract, (_, offer) => at(trades, offer).in),
    teuDaysOut: teuDaysOf(contract, (_, offer) => at(trades, offer).out),
    moved: movedBetween(todaysTrades(contract), trades),
  };
  return { ...point, name, trades, size, breaks: breaches(planned, trades) };
}
