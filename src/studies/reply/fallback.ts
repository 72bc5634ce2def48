import type { Answer } from "../../answers/answer";
import { figure } from "../../common/numbers";
import { exchanges, movedBetween, todaysTrades } from "../../contract/trades";
import { withSettings } from "../../contract/variants";
import type { Solve } from "../../planning/plan";
import type { ForBrief } from "../../report/sheets/brief";
import { movesInWords } from "../shared/moves";
import { nearestReply } from "./solves";

const SHARE = 0.9;
/** It is one sentence of a page, so it does not get a study's time. */
const MOST_SECONDS = 2;

/** A smaller change that keeps most of a plan's gain, for the Brief. */
export async function fallBackPosition(
  { case: planned, outcome, current }: Answer,
  solve: Solve,
): Promise<ForBrief> {
  const [known, today] = [outcome.plan, current?.plan];
  if (!known || !today || known.profit <= today.profit || !exchanges(planned)) return {};
  const { contract, settings } = planned;
  const to = todaysTrades(contract);
  const floor = today.profit + SHARE * (known.profit - today.profit);
  const quick = withSettings(planned, { timeLimit: Math.min(settings.timeLimit, MOST_SECONDS) });
  const { trades, moved = Infinity } = await nearestReply(quick, { to, floor, known }, solve);
  const whole = movedBetween(to, known.trades);
  if (!trades || moved === 0 || moved >= whole) return {};
  return {
    concede: [
      `Moving ${figure(moved)} TEU rather than ${figure(whole)} keeps at least ${100 * SHARE}% of the gain: ${movesInWords(contract, to, trades)}.`,
    ],
  };
}
