// Where the volume is free and a line has one partner, slots taken in and given out on it cancel:
// the slots held and the balance stay as they were. Such a line needs no switch for its direction.
import { at, groupBy } from "../common/lists";
import type { Decisions, SolveRequest } from "./plan";
import { exchanges } from "./slot-rules";

export function volumeIsFree(request: SolveRequest): boolean {
  const kind = request.goal?.kind;
  const aboutVolume = kind === "most-teu-days" || kind === "fewest-teu-days";
  return exchanges(request) && request.settings.teuDays === undefined && !aboutVolume;
}

export function nettableLines(request: SolveRequest): Set<number> {
  if (!volumeIsFree(request)) return new Set();
  const { contract, goal } = request;
  const alone = [...groupBy(contract.offers, ({ line }) => line).values()]
    .flatMap((offers) => (offers.length === 1 ? offers : []))
    .filter(({ partner }) => goal?.kind !== "deal" || goal.partner === partner);
  return new Set(alone.map(({ line }) => line));
}

export function netOut(request: SolveRequest, decisions: Decisions): Decisions {
  const netted = nettableLines(request);
  const trades = decisions.trades.map((trade, index) => {
    if (!netted.has(at(request.contract.offers, index).line)) return trade;
    const both = Math.min(trade.in, trade.out);
    return { ...trade, in: trade.in - both, out: trade.out - both };
  });
  return { ...decisions, trades };
}
