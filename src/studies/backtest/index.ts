import { exchangeJson } from "../../report/comparison/point-json";
import { gainFigure } from "../../report/range";
import { withProposalKept } from "../shared/variants";
import type { Study } from "../study";
import { backtestFindings } from "./findings";
import type { BacktestStudy } from "./result";
import { solveBacktest } from "./solves";
import { uncarriedWeeks } from "./tables";
import { pastWeeks } from "./weeks";

export const backtest: Study<BacktestStudy> = {
  title: "Back-test",
  question: "Does the gain hold in a bad week?",
  topic: "what-ifs",
  sheet: "SlotPlan Backtest",
  needsWorkbook: true,
  readsRoundsOrWeeks: true,
  lacks: (planned) =>
    pastWeeks(planned).length > 0 || planned.settings.forecastError
      ? undefined
      : "The back-test needs weeks. Add a Weeks table (Week, Origin, Destination, Type, Boxes), or set Forecast error, say to 20%, for simulated ones.",
  asks: (planned) => (pastWeeks(planned).length > 0 ? [] : [{ of: "forecastError" }]),
  basis: withProposalKept,
  solve: solveBacktest,
  findings: backtestFindings,
  json: ({ isSimulated, today, others }, { contract }) => ({
    simulated: isSimulated,
    contracts: [today, ...others].map((record) => ({
      name: record.name,
      meanProfit: record.mean.profit,
      meanGain: record === today ? 0 : gainFigure(record.mean, today.mean),
      worstWeek: record.worst?.week,
      worstProfit: record.worst?.profit,
      weeksCounted: record.counted,
      weeksBetter: record.againstToday?.better ?? 0,
      uncarriedWeeks: uncarriedWeeks(record),
      exchange: exchangeJson(contract, record.trades),
      weeks: record.weeks.map(({ week, status, profit, gap }) => ({ week, status, profit, gap })),
    })),
  }),
  statuses: ({ today, others }) =>
    [today, ...others].flatMap(({ weeks }) => weeks.map(({ status }) => status)),
};
