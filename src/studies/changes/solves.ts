import { difference } from "../../common/numbers";
import type { StudyContext } from "../../answers/progress";
import type { Case } from "../../contract/contract";
import { changedOffers } from "../../contract/trades";
import { withSettings } from "../../contract/variants";
import { todayIsAllowed } from "../../planning/today";
import {
  planPoint,
  type PlanPoint,
  proposedPoint,
  todayPoint,
  trackedSolve,
} from "../shared/solves";
import { hurried } from "../shared/variants";
import type { ChangesPoint, ChangesStudy } from "./result";

/** With more than this, each gets the time of one point of a curve. */
const MANY_CHANGES = 15;

/** The best profit with 0, 1, 2… offers changed. */
export async function solveChanges(planned: Case, context: StudyContext): Promise<ChangesStudy> {
  const solve = trackedSolve(context);
  const [today, best] = await Promise.all([
    todayPoint(planned, solve),
    proposedPoint(planned, solve),
  ]);
  if (!best.trades) return { today, best, points: [] };
  const { length } = changedOffers(planned.contract, best.trades);
  const timed = length > MANY_CHANGES ? hurried(planned) : planned;
  const withAtMost = async (mostChanges: number): Promise<PlanPoint> => {
    if (mostChanges === 0) return todayIsAllowed(planned) ? today : { status: "infeasible" };
    return planPoint(await solve(withSettings(timed, { mostChanges })));
  };
  const fewer = await Promise.all(Array.from({ length }, (_, changes) => withAtMost(changes)));
  const points = neverFalling([...fewer, best]);
  const enough = points.findIndex((point) => earnsAsMuch(point, best));
  return { today, best, points: points.slice(0, enough + 1) };
}

/** A plan with fewer changes is allowed too, and is the one to show unless more changes earn more. */
function neverFalling(solved: readonly PlanPoint[]): ChangesPoint[] {
  const points: ChangesPoint[] = [];
  for (const [changes, point] of solved.entries()) {
    const before = points.at(-1);
    const { status, gap, bound } = point;
    const kept = before && earnsAsMuch(before, point) ? { ...before, status, gap, bound } : point;
    points.push({ ...kept, changes });
  }
  return points;
}

function earnsAsMuch(point: PlanPoint, other: PlanPoint): boolean {
  return (difference(point.profit, other.profit) ?? -1) >= 0;
}
