import { at, sum } from "../common/lists";
import { significant, tidy } from "../common/numbers";
import type { Case } from "../contract/contract";
import { plannedMarkets } from "../contract/terms";
import { carriedBoxes, hubMoves } from "../planning/loads";
import type { Plan } from "../planning/plan";

/** From today's profit to the plan's. The five amounts are signed, a week, and add up to the gain. */
export interface GainAccount {
  readonly cargoGained: number;
  readonly cargoGivenUp: number;
  readonly slotsBought: number;
  readonly slotsSold: number;
  /** What changing ship costs less than today. */
  readonly transhipment: number;
  /** The largest first. */
  readonly changes: readonly CargoChange[];
  /** The plan under today's contract that the changes are counted from. */
  readonly before: Plan;
  /** Otherwise the search for it was cut short, and some changes may only offset each other. */
  readonly isNearest: boolean;
}

/** A market that carries more or fewer boxes than today, over all lines and routes. */
export interface CargoChange {
  readonly market: number;
  readonly before: number;
  readonly after: number;
  /** Signed, a week, before the cost of changing ship. */
  readonly margin: number;
}

export function gainAccount(
  planned: Case,
  before: Plan,
  after: Plan,
  isNearest: boolean,
): GainAccount {
  const changes = cargoChanges(planned, before, after);
  const marginOf = (sign: number): number =>
    significant(sum(changes, (c) => (Math.sign(c.after - c.before) === sign ? c.margin : 0)));
  const hubCost = (plan: Plan): number => sum(hubMoves(planned.contract, plan), (hub) => hub.cost);
  return {
    cargoGained: marginOf(1),
    cargoGivenUp: marginOf(-1),
    slotsBought: before.purchaseCost - after.purchaseCost,
    slotsSold: after.saleIncome - before.saleIncome,
    transhipment: significant(hubCost(before) - hubCost(after)),
    changes,
    before,
    isNearest,
  };
}

function cargoChanges(planned: Case, today: Plan, plan: Plan): CargoChange[] {
  const carriedToday = carriedBoxes(planned.contract, today);
  const carried = carriedBoxes(planned.contract, plan);
  return plannedMarkets(planned)
    .flatMap(({ revenue, cost }, market) => {
      const [before, after] = [at(carriedToday, market), at(carried, market)];
      const boxes = tidy(after - before);
      if (boxes === 0) return [];
      return { market, before, after, margin: significant(boxes * (revenue - cost)) };
    })
    .sort((a, b) => Math.abs(b.margin) - Math.abs(a.margin));
}
