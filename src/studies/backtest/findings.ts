import { at } from "../../common/lists";
import { counted, figure } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import type { Case } from "../../contract/contract";
import { reliability } from "../../report/comparison/reliability";
import { display } from "../../report/formats";
import {
  differenceRange,
  inRoundFigures,
  isExact,
  moreOrLess,
  rangeComparison,
} from "../../report/range";
import { sentences } from "../../report/words";
import { noPlan } from "../shared/points";
import type { Findings } from "../study";
import { meanBounds } from "./mean-bounds";
import type { BacktestStudy, TrackRecord } from "./result";
import { contractsTable, uncarriedWeeks, weeklyGainsFigure, weeksTable } from "./tables";

export function backtestFindings(study: BacktestStudy, planned: Case): Findings {
  const { today, others, best, isSimulated } = study;
  const all = [today, ...others];
  const overstated = meanBounds(planned);
  // The deal on the table is the one that the setting Proposal names, or else the best plan.
  const { proposal } = planned.settings;
  const chosen = [...others].reverse().find(({ name }) => name === proposal);
  const deal = chosen ?? (best.trades && others[0]);
  const subject = (record: TrackRecord): string => {
    if (record === today) return "today's contract";
    return best.trades && record === others[0] ? "the best plan" : `"${record.name}"`;
  };
  const missed = (record: TrackRecord): string => missedMinimums(record, subject(record), study);
  const verdict = deal ? verdictOn(deal, subject(deal), study) : "";
  return {
    finding: sentences(
      verdict,
      !best.trades && noPlan([best], "on Max to test"),
      ...all.map(missed),
      leftOut(study),
      overstated?.warning,
      reliability([best, ...all.flatMap(({ weeks }) => weeks)]),
    ),
    table: weeksTable(study, planned),
    detail: contractsTable(study),
    figure: weeklyGainsFigure(study),
    notes: [
      "Each contract's slots are fixed, and each week's cargo is planned in them knowing that week's demand. A Min above that demand is lowered to it.",
      ...(isSimulated ? [simulationNote(planned)] : []),
      "Profit is per week, at today's rates and in their currency.",
    ],
    risk: [verdict, deal && missed(deal), overstated?.warning].flatMap((text) => text || []),
    suggestion: overstated?.suggestion,
  };
}

function weeksCounted(count: number, { isSimulated }: BacktestStudy): string {
  return counted(count, isSimulated ? "simulated week" : "week");
}

function verdictOn(deal: TrackRecord, subject: string, study: BacktestStudy): string {
  const { today } = study;
  const { againstToday, mean } = deal;
  if (mean.profit === undefined) return `No week has a plan under ${subject}.`;
  const over = `Over ${weeksCounted(deal.counted, study)}, ${subject} earns on average`;
  const gain = differenceRange(mean, today.mean);
  if (!gain || !againstToday) return `${over} ${display(mean.profit, "rounded")} a week.`;
  const { better, worstWeek } = againstToday;
  const worst = differenceRange(at(deal.weeks, worstWeek), at(today.weeks, worstWeek)) ?? gain;
  return sentences(
    `${over} ${rangeComparison(inRoundFigures(gain))} today's contract, and ${beats(better, deal.counted, isExact(gain))}.`,
    `In the week that suits it least (${at(study.weeks, worstWeek)}), it earns ${moreOrLess(inRoundFigures(worst))}.`,
  );
}

function beats(better: number, weeks: number, isProven: boolean): string {
  if (better === weeks) return "beats it in every one";
  if (better === 0) return isProven ? "beats it in none" : "is not sure to beat it in any";
  return `beats it in ${isProven ? "" : "at least "}${figure(better)} of them`;
}

function missedMinimums(record: TrackRecord, subject: string, study: BacktestStudy): string {
  const names = uncarriedWeeks(record);
  if (names.length === 0) return "";
  return `Under ${subject}, the minimums cannot be carried in ${weeksCounted(names.length, study)} (${listedBriefly(names)}), which ${names.length === 1 ? "is" : "are"} valued without the boxes left behind.`;
}

function leftOut(study: BacktestStudy): string {
  const valued = [study.today, ...study.others].filter((record) => record.counted > 0);
  const names = study.weeks.filter((_, week) =>
    valued.some(({ weeks }) => at(weeks, week).profit === undefined),
  );
  if (names.length === 0) return "";
  return `The means leave out ${weeksCounted(names.length, study)} in which a contract has no plan (${listedBriefly(names)}).`;
}

function simulationNote({ settings: { forecastError = 0 } }: Case): string {
  return `The weeks are simulated, not your own. Each market strays from Max with a standard deviation of ${figure(100 * forecastError)}%, and all markets share half of the variance. Add a Weeks table to test real weeks.`;
}
