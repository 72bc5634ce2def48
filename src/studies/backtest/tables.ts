import { at } from "../../common/lists";
import type { Case } from "../../contract/contract";
import { COLOURS } from "../../report/colours";
import type { Figure, TitledTable } from "../../report/comparison/report";
import { gainCaveat, gainFigure } from "../../report/range";
import { type Field, type Table, tableOf } from "../../report/table";
import { remarks } from "../../report/words";
import { figureOf } from "../shared/figures";
import { pointNote } from "../shared/points";
import { uncarried, uncarriedInWords } from "../shared/uncarried";
import type { BacktestStudy, TrackRecord } from "./result";

const CURVE_COLOURS = [COLOURS.curve, COLOURS.widerCurve, COLOURS.tighterCurve, COLOURS.chosen];
/** After the week's number, its name and today's profit. */
const FIRST_GAIN_COLUMN = 3;

function weeklyGain(
  record: TrackRecord,
  { today }: BacktestStudy,
  week: number,
): number | undefined {
  return gainFigure(at(record.weeks, week), at(today.weeks, week));
}

export function weeksTable(study: BacktestStudy, planned: Case): Table {
  const { weeks, today, others } = study;
  const noteOn = (record: TrackRecord, week: number): string => {
    const point = at(record.weeks, week);
    const doubt =
      record === today ? "" : gainCaveat(point, at(today.weeks, week), "Not proven: the gain");
    const note = remarks(uncarriedInWords(planned, point), doubt || pointNote(point));
    return note && `${record.name}: ${note}`;
  };
  return tableOf(
    [...weeks.keys()],
    [
      ["No.", "number", (week) => week + 1],
      ["Week", "text", (week) => at(weeks, week)],
      ["Today's profit", "rounded", (week) => at(today.weeks, week).profit],
      ...others.map((record): Field<number> => [
        `Gain: ${record.name}`,
        "rounded",
        (week) => weeklyGain(record, study, week),
      ]),
      ["Note", "text", (week) => remarks(...[today, ...others].map((each) => noteOn(each, week)))],
    ],
  );
}

export function contractsTable({ today, others, isSimulated }: BacktestStudy): TitledTable {
  const gain = (record: TrackRecord): number | undefined =>
    record === today ? undefined : gainFigure(record.mean, today.mean);
  return {
    title: isSimulated ? "Each contract, over the simulated weeks" : "Each contract",
    table: tableOf(
      [today, ...others],
      [
        ["Contract", "text", ({ name }) => name],
        ["Mean profit", "rounded", ({ mean }) => mean.profit],
        ["Mean gain", "rounded", gain],
        ["Weeks better", "number", ({ againstToday }) => againstToday?.better],
        ["Weeks worse", "number", ({ againstToday }) => againstToday?.worse],
        ["Worst week", "text", ({ worst }) => worst?.week],
        ["Its profit", "rounded", ({ worst }) => worst?.profit],
        ["Weeks short of Min", "number", (record) => uncarriedWeeks(record).length],
      ],
    ),
  };
}

/** The names of the weeks in which a Min is not carried. */
export function uncarriedWeeks({ weeks }: TrackRecord): string[] {
  return weeks.filter((week) => uncarried(week).length > 0).map(({ week }) => week);
}

/** The first contract and the latest proposals: more curves could not be told apart. */
export function weeklyGainsFigure(study: BacktestStudy): Figure | undefined {
  const { weeks, others, isSimulated } = study;
  const charted = [...others.entries()].filter(
    ([index]) => index === 0 || index > others.length - CURVE_COLOURS.length,
  );
  return figureOf(
    `Gain over today's contract, ${isSimulated ? "in simulated weeks" : "week by week"}`,
    { title: isSimulated ? "Simulated week" : "Week", format: "number", column: 0, isWhole: true },
    { title: "Gain a week", format: "difference", column: FIRST_GAIN_COLUMN, showsZero: true },
    charted.map(([index, record], position) => ({
      name: record.name,
      look: "curve",
      colour: at(CURVE_COLOURS, position),
      points: weeks.map((_, week) => ({ x: week + 1, y: weeklyGain(record, study, week) })),
      firstRow: 0,
      column: FIRST_GAIN_COLUMN + index,
    })),
  );
}
