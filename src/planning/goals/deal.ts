import type { Case } from "../../contract/contract";
import { atSlots } from "../../contract/variants";
import { problemOf } from "../formulation";
import { optimise } from "../optimise";
import type { Found, Means } from "../search-over";
import type { DealGoal, Decisions } from "../plan";
import { justUnder, MOST_PROFIT, type Aim } from "./aim";
import { withoutNeedlessTrades } from "./proposal";

const TRIES = 3;
/** Of the time that is left. Choosing slots is all or nothing; loading can stop at any time. */
const CHOOSING_SHARE = 0.4;
const LOADING_SHARE = 0.25;
const GAP = 1e-4;

export function bestDeal(planned: Case, goal: DealGoal, means: Means): Found {
  const problem = problemOf(planned, dealAim(goal));
  const first = planned.settings.boxes === "whole" ? firstDeal(planned, goal, means) : undefined;
  const starts = [goal.fallback, first].filter((deal) => deal !== undefined);
  const best = optimise(problem, means, { gap: planned.settings.gap, starts });
  const tidied = withoutNeedlessTrades(problem, best, means.engine);
  return goal.maximise === "theirs" ? { ...best, decisions: tidied.decisions } : tidied;
}

/** Neither side ends below its floor. */
function dealAim({ partner, maximise, ourFloor, partnerFloor }: DealGoal): Aim {
  return {
    partner,
    objective({ program, profit: ours, theirs: partnerCargo }) {
      const theirs = partnerCargo?.margin ?? [];
      if (ourFloor !== undefined) program.atLeast("our floor", ours, justUnder(ourFloor));
      if (partnerFloor !== undefined) {
        program.atLeast("partner floor", theirs, justUnder(partnerFloor));
      }
      return { ours, theirs, joint: [...ours, ...theirs] }[maximise];
    },
  };
}

/**
 * An engine is slow to find whole boxes that keep a floor on profit, since every rounding breaks it.
 * So the slots are chosen for fractional cargo, and each side then loads its own as well as it can.
 * What whole boxes cost a side is added to its floor for the next try.
 */
function firstDeal(planned: Case, goal: DealGoal, { engine, clock }: Means): Decisions | undefined {
  const { partner, ourFloor = -Infinity, partnerFloor = -Infinity } = goal;
  const step = (of: Case, aim: Aim, share: number): Found =>
    optimise(problemOf(of, aim), { engine, clock: clock.share(share) }, { gap: GAP });
  let raised = goal;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const chosen = step(planned, { ...dealAim(raised), fractions: true }, CHOOSING_SHARE).decisions;
    if (!chosen) break;
    const fixed = atSlots(planned, chosen.trades);
    const ours = step(fixed, MOST_PROFIT, LOADING_SHARE);
    const theirs = step(
      fixed,
      dealAim({ kind: "deal", partner, maximise: "theirs" }),
      LOADING_SHARE,
    );
    if (!ours.decisions || !theirs.decisions) break;
    if (ours.objective >= ourFloor && theirs.objective >= partnerFloor) {
      const { partnerAllocation, partnerTranshipped } = theirs.decisions;
      return { ...ours.decisions, partnerAllocation, partnerTranshipped };
    }
    raised = {
      ...goal,
      ourFloor: raise(raised.ourFloor, ourFloor - ours.objective),
      partnerFloor: raise(raised.partnerFloor, partnerFloor - theirs.objective),
    };
  }
  return undefined;
}

/** The next loading will not lose just the same, so the floor goes up by more than it was missed. */
function raise(floor: number | undefined, miss: number): number | undefined {
  return floor === undefined || miss <= 0 ? floor : floor + 1.5 * miss + GAP * Math.abs(floor);
}
