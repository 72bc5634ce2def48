import { at, sum } from "../../common/lists";
import { significant } from "../../common/numbers";
import { differenceRange, type Profit } from "../../report/range";
import type { TestedContract, TestedWeek, TrackRecord } from "./result";

/** The first contract is today's. Means over different weeks could not be compared. */
export function trackRecords(contracts: readonly TestedContract[]): TrackRecord[] {
  const today = at(contracts, 0);
  const valued = contracts.filter(({ weeks }) => weeks.some(hasProfit));
  const shared = [...today.weeks.keys()].filter((week) =>
    valued.every(({ weeks }) => hasProfit(at(weeks, week))),
  );
  return contracts.map((contract) => {
    const indexes = valued.includes(contract) ? shared : [];
    const weeks = indexes.map((week) => at(contract.weeks, week));
    const [worst] = [...weeks].sort((a, b) => (a.profit ?? 0) - (b.profit ?? 0));
    return {
      ...contract,
      counted: weeks.length,
      mean: meanOf(weeks),
      worst,
      againstToday: contract === today ? undefined : compared(contract, today, indexes),
    };
  });
}

function hasProfit({ profit }: TestedWeek): boolean {
  return profit !== undefined;
}

function meanOf(weeks: readonly TestedWeek[]): Profit {
  if (weeks.length === 0) return {};
  const mean = (amount: (week: TestedWeek) => number | undefined): number =>
    significant(sum(weeks, (week) => amount(week) ?? 0) / weeks.length);
  return {
    profit: mean(({ profit }) => profit),
    bound: mean(({ profit, bound }) => bound ?? profit),
  };
}

function compared(
  contract: TestedContract,
  today: TestedContract,
  indexes: readonly number[],
): TrackRecord["againstToday"] {
  const gains = indexes.flatMap((week) => {
    const gain = differenceRange(at(contract.weeks, week), at(today.weeks, week));
    return gain ? [{ week, ...gain }] : [];
  });
  const [worst] = [...gains].sort((a, b) => a.least - b.least);
  return (
    worst && {
      better: gains.filter(({ least }) => least > 0).length,
      worse: gains.filter(({ most }) => most < 0).length,
      worstWeek: worst.week,
    }
  );
}
