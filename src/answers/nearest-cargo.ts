import { changedOffers } from "../contract/trades";
import { asToday, withSettings } from "../contract/variants";
import type { Solve } from "../planning/plan";
import type { Answer } from "./answer";
import { atLeast } from "./at-least";
import { gainAccount } from "./gain-account";

/** The account only explains a plan, so it gets a few seconds at most, and less after a long search. */
const MOST_SECONDS = 3;
const LEAST_SHARE_OF_LIMIT = 0.02;
/** So few TEU above the fewest hide no change worth listing. */
const NEAR_ENOUGH = 0.05;

/**
 * Many cargo plans earn today's profit. The gain is counted from the one nearest to the new plan,
 * so that no change is listed that today's slots could make just as well.
 */
export async function withAccount(found: Answer, solve: Solve): Promise<Answer> {
  const { case: planned, outcome, current } = found;
  if (!outcome.plan || !current?.plan) return found;
  const { plan } = outcome;
  if (changedOffers(planned.contract, plan.trades).length === 0) {
    return {
      ...found,
      account: gainAccount(planned, { before: plan, after: plan }, current.plan.profit, true),
    };
  }
  const { timeLimit } = planned.settings;
  const left = Math.max(timeLimit - outcome.seconds, timeLimit * LEAST_SHARE_OF_LIMIT);
  const nearest = await solve({
    ...withSettings(asToday(planned), { timeLimit: Math.min(left, MOST_SECONDS) }),
    goal: { kind: "nearest-cargo", to: plan, floor: current.plan.profit, known: current.plan },
  });
  const before = nearest.plan ?? current.plan;
  const today = atLeast(current, before);
  const isNearest = nearest.plan !== undefined && nearest.gap <= NEAR_ENOUGH;
  const account = gainAccount(
    planned,
    { before, after: plan },
    (today.plan ?? before).profit,
    isNearest,
  );
  return { ...found, current: today, account };
}
