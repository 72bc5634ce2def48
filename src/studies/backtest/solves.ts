import { type StudyContext, tracker } from "../../answers/progress";
import { at } from "../../common/lists";
import type { Case, Proposal } from "../../contract/contract";
import { todaysTrades } from "../../contract/trades";
import { atSlots } from "../../contract/variants";
import { BEST_PLAN, TODAY } from "../shared/points";
import { proposedPoint } from "../shared/solves";
import { hurried, withFreeSlots } from "../shared/variants";
import { trackRecords } from "./records";
import type { BacktestStudy, TestedContract } from "./result";
import { pastWeeks, simulatedWeeks, withDemand } from "./weeks";

/** Fixes the slots of each contract, and plans every week's cargo in them. */
export async function solveBacktest(asked: Case, context: StudyContext): Promise<BacktestStudy> {
  const planned = withFreeSlots(asked);
  const track = tracker(context);
  const isSimulated = pastWeeks(planned).length === 0;
  const weeks = (isSimulated ? simulatedWeeks(planned) : pastWeeks(planned)).map(
    ({ name, boxes }) => ({ name, demand: hurried(withDemand(planned, boxes)) }),
  );
  const best = await track(proposedPoint(planned, context.solve));
  const contracts: Proposal[] = [
    { name: TODAY, trades: todaysTrades(planned.contract) },
    ...(best.trades ? [{ name: BEST_PLAN, trades: best.trades }] : []),
    ...(planned.contract.proposals ?? []),
  ];
  // Week by week, so that a test that is stopped has whole weeks to compare.
  const solved = await Promise.all(
    weeks.map(({ name: week, demand }) =>
      Promise.all(
        contracts.map(async ({ trades }) => ({
          week,
          ...(await track(proposedPoint(atSlots(demand, trades), context.solve))),
        })),
      ),
    ),
  );
  const tested = contracts.map((contract, index): TestedContract => ({
    ...contract,
    weeks: solved.map((week) => at(week, index)),
  }));
  const records = trackRecords(tested);
  const names = weeks.map(({ name }) => name);
  return { isSimulated, weeks: names, today: at(records, 0), others: records.slice(1), best };
}
