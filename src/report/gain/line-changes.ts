import type { Answer } from "../../answers/answer";
import type { CargoChange } from "../../answers/gain-account";
import { at, groupBy, sum } from "../../common/lists";
import { tidy } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { purchasePrices } from "../../contract/terms";
import { changedOffers } from "../../contract/trades";
import { ourCargo, ridesOf } from "../../planning/cargo";
import { heldSlots, type LegLoad, legLoads } from "../../planning/loads";
import type { Plan } from "../../planning/plan";

/** One line on which the slots differ from today's, before and after. */
export interface LineChange {
  readonly line: number;
  readonly before: LineState;
  readonly after: LineState;
  /** This line's part in the markets that carry more or fewer boxes in all, the largest first. */
  readonly cargo: readonly LineCargo[];
  /** Some boxes that it no longer carries go by another route. */
  readonly handsOver: boolean;
  /** Sales less purchases, a week. */
  readonly income: number;
}

interface LineState {
  readonly held: number;
  readonly legs: readonly LegLoad[];
}

/** Both figures are signed. */
export interface LineCargo {
  readonly market: number;
  readonly boxes: number;
  readonly margin: number;
}

export function lineChanges({ case: planned, outcome: { plan }, account }: Answer): LineChange[] {
  if (!plan || !account) return [];
  const { contract } = planned;
  const changed = changedOffers(contract, plan.trades);
  if (changed.length === 0) return [];
  const [stateBefore, stateAfter] = [statesOf(planned, account.before), statesOf(planned, plan)];
  const shifts = shiftsByLine(planned, account.before, plan);
  const net = new Map(account.changes.map(({ market, before, after }) => [market, after - before]));
  const prices = purchasePrices(planned);
  const byLine = groupBy(changed, (offer) => at(contract.offers, offer).line);
  return [...byLine].map(([line, offers]) => ({
    line,
    before: stateBefore(line),
    after: stateAfter(line),
    cargo: partIn(account.changes, at(shifts, line)),
    handsOver: [...at(shifts, line)].some(
      ([market, boxes]) => tidy(boxes - Math.min(0, net.get(market) ?? 0)) < 0,
    ),
    income: sum(offers, (offer) => {
      const { sold, purchased } = at(plan.trades, offer);
      return sold * (at(contract.offers, offer).salePrice ?? 0) - purchased * (prices[offer] ?? 0);
    }),
  }));
}

function statesOf({ contract }: Case, plan: Plan): (line: number) => LineState {
  const held = heldSlots(contract, plan.trades);
  const legs = groupBy(legLoads(contract, plan), ({ line }) => line);
  return (line) => ({ held: at(held, line), legs: legs.get(line) ?? [] });
}

/** Per line: by how many boxes each market's cargo on it grows. */
function shiftsByLine({ contract }: Case, before: Plan, after: Plan): Map<number, number>[] {
  const shifts = contract.lines.map(() => new Map<number, number>());
  const add = (plan: Plan, sign: number): void => {
    for (const shipment of ourCargo(plan)) {
      const { market, boxes } = shipment;
      for (const line of new Set(ridesOf(shipment, contract.markets).map((ride) => ride.line))) {
        const shift = at(shifts, line);
        shift.set(market, (shift.get(market) ?? 0) + sign * boxes);
      }
    }
  };
  add(before, -1);
  add(after, 1);
  return shifts;
}

/** Boxes that only pass from one line to another are no change of cargo. */
function partIn(changes: readonly CargoChange[], shifts: ReadonlyMap<number, number>): LineCargo[] {
  return changes
    .flatMap(({ market, before, after, margin }) => {
      const part = Math.min(1, tidy(shifts.get(market) ?? 0) / (after - before));
      return part > 0
        ? { market, boxes: tidy(part * (after - before)), margin: part * margin }
        : [];
    })
    .sort((a, b) => Math.abs(b.margin) - Math.abs(a.margin));
}
