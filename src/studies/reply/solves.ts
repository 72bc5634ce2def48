import { profitAnswer, quickAnswer } from "../../answers/answer";
import type { StudyContext } from "../../answers/progress";
import { roundUp, significant } from "../../common/numbers";
import type { Case, SlotTrade } from "../../contract/contract";
import { chosenProposal, movedBetween, todaysTrades } from "../../contract/trades";
import { atSlots } from "../../contract/variants";
import type { Plan, Solve } from "../../planning/plan";
import { answerPoint, planPoint, todayPoint, trackedSolve } from "../shared/solves";
import { withFreeSlots } from "../shared/variants";
import type { Reply, ReplyStudy } from "./result";

const SHARES = [0, 0.5, 0.9, 1];

/** The slots that are replied to. */
export function slotsAnswered(asked: Case): readonly SlotTrade[] {
  return chosenProposal(asked)?.trades ?? todaysTrades(asked.contract);
}

/** The counter-offers nearest to a proposal that earn us each share of the best gain. */
export async function solveReply(asked: Case, context: StudyContext): Promise<ReplyStudy> {
  const solve = trackedSolve(context);
  const planned = withFreeSlots(asked);
  const to = slotsAnswered(asked);
  // Solve's own proposal is the reply to today's contract that asks for everything.
  const answerOf = chosenProposal(asked) ? profitAnswer : quickAnswer;
  const [today, found] = await Promise.all([todayPoint(planned, solve), answerOf(planned, solve)]);
  const [best, known] = [answerPoint(found), found.outcome.plan];
  if (!known) return { today, best, points: [] };

  // Our limits may rule out today's contract, and with it today's profit.
  const least = Math.min(today.profit ?? Infinity, known.profit);
  const replies = await Promise.all(
    (today.profit === undefined ? [1] : SHARES).map(async (share) => {
      const floor = significant(known.profit - (1 - share) * (known.profit - least));
      return { share, ...(await nearestReply(planned, { to, floor, known }, solve)) };
    }),
  );
  return { today, best, points: replies.map((reply) => nearestOf(reply, replies)) };
}

export async function nearestReply(
  planned: Case,
  aim: { readonly to: readonly SlotTrade[]; readonly floor: number; readonly known: Plan },
  solve: Solve,
): Promise<Omit<Reply, "share">> {
  const near = await solve({ ...planned, goal: { kind: "nearest", ...aim } });
  if (!near.plan) return { status: near.status };
  const { trades, profit } = near.plan;
  const moved = movedBetween(aim.to, trades);
  const fewestMoved = Math.max(0, roundUp(moved * (1 - near.gap)));
  // That search stops at any cargo that reaches the floor, and these slots may earn more.
  const valued = await solve(atSlots(planned, trades));
  const point = valued.plan
    ? { ...planPoint(valued), profit: Math.max(profit, valued.plan.profit) }
    : { ...planPoint(near), status: "feasible" as const, gap: undefined, bound: Infinity };
  return { ...point, moved, fewestMoved };
}

/** A search that ends early may be beaten by the one for a larger share. */
function nearestOf(reply: Reply, replies: readonly Reply[]): Reply {
  const { share, fewestMoved } = reply;
  const closest = replies
    .filter((other) => other.share > share)
    .reduce((a, b) => ((b.moved ?? Infinity) < (a.moved ?? Infinity) ? b : a), reply);
  return { ...closest, share, fewestMoved };
}
