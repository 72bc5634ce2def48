import { at, sum } from "../common/lists";
import { difference, significant, tidy } from "../common/numbers";
import type { Case } from "../contract/contract";
import { plannedMarkets } from "../contract/terms";
import { carriedBoxes, hubMoves } from "../planning/loads";
import type { Plan } from "../planning/plan";

/** In boxes: what the tolerance of a linear program may shift. */
const NOISE = 1e-4;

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

/** `todaysProfit` is that of `before`, but for the tolerance with which that plan was found. */
export function gainAccount(
  planned: Case,
  { before, after }: { readonly before: Plan; readonly after: Plan },
  todaysProfit: number,
  isNearest: boolean,
): GainAccount {
  const changes = cargoChanges(planned, before, after);
  const hubCost = (plan: Plan): number => sum(hubMoves(planned.contract, plan), (hub) => hub.cost);
  const slotsBought = before.purchaseCost - after.purchaseCost;
  const slotsSold = after.saleIncome - before.saleIncome;
  const transhipment = difference(hubCost(before), hubCost(after)) ?? 0;
  const gain = difference(after.profit, todaysProfit) ?? 0;
  const cargo = difference(gain, slotsBought + slotsSold + transhipment) ?? 0;
  // One side is what remains of the gain, so that the steps add up to it exactly.
  const gained = changes.filter((change) => change.after > change.before);
  const cargoGained =
    gained.length === changes.length ? cargo : significant(sum(gained, ({ margin }) => margin));
  const cargoGivenUp = difference(cargo, cargoGained) ?? 0;
  return {
    cargoGained,
    cargoGivenUp,
    slotsBought,
    slotsSold,
    transhipment,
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
      if (Math.abs(boxes) < NOISE) return [];
      return { market, before, after, margin: significant(boxes * (revenue - cost)) };
    })
    .sort((a, b) => Math.abs(b.margin) - Math.abs(a.margin));
}
