import { counted } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { changedOffers, movedBetween, todaysTrades } from "../../contract/trades";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import { against, differenceRange, gainCaveat, gainFigure, rangeText } from "../../report/range";
import { tableOf } from "../../report/table";
import { money, remarks, sentences } from "../../report/words";
import { curve, figureOf, profitAxis } from "../shared/figures";
import { shareOfGain, shareText } from "../shared/share";
import { movesInWords, movesSentence, slotsSideBySide } from "../shared/moves";
import { noBaseline, noPlan, pointNote, PROFIT, STATUS, studyPlan, TODAY } from "../shared/points";
import type { Findings } from "../study";
import type { ChangesPoint, ChangesStudy } from "./result";

/** The finding leads with the fewest changes that bring this much of the gain. */
const WORTH_FIGHTING_FOR = 0.5;
const NEARLY_ALL = 0.9;

export function changesFindings(study: ChangesStudy, planned: Case): Findings {
  const { today, best, points } = study;
  const { contract } = planned;
  const asToday = todaysTrades(contract);
  const steps = points.filter((point) => point.changes > 0 && usesAll(point, planned));
  const note = (point: ChangesPoint): string =>
    remarks(
      pointNote(point),
      point.trades && !usesAll(point, planned) && "No more than with fewer changes",
      point.changes > 0 && gainCaveat(point, today),
    );
  return {
    finding: sentences(finding(study, planned), reliability([...new Set([today, ...points])])),
    table: tableOf(points, [
      ["Changes", "number", ({ changes }) => changes],
      STATUS,
      PROFIT,
      ["Gain over today", "difference", (point) => gainFigure(point, today)],
      ["Share of the best gain", "share", (point) => shareOfGain(point, today, best)?.fraction],
      ["Moved (TEU)", "number", ({ trades }) => trades && movedBetween(asToday, trades)],
      ["Note", "text", note],
    ]),
    detail: slotsSideBySide(contract, [
      { name: TODAY, trades: asToday },
      ...steps.map((point) => ({ name: label(point), trades: point.trades })),
    ]),
    figure: figureOf(
      "Profit with each number of changes",
      { title: "Changes to today's contract", format: "number", column: 0, isWhole: true },
      profitAxis(2),
      [
        curve(
          "Best plan",
          points.map(({ changes, profit }) => ({ x: changes, y: profit })),
        ),
      ],
    ),
    notes: [
      "A change is a line on which the slots agreed with one partner differ from today's.",
      MONEY_NOTE,
    ],
    plans: steps.map((point) => ({
      ...studyPlan(label(point), point, today),
      note: remarks(
        point.trades && movesSentence(contract, asToday, point.trades),
        pointNote(point),
      ),
      featured: true,
    })),
    concede: concessions(study),
  };
}

function label({ changes }: ChangesPoint): string {
  return counted(changes, "change");
}

function usesAll({ changes, trades }: ChangesPoint, { contract }: Case): boolean {
  return trades !== undefined && changedOffers(contract, trades).length === changes;
}

/** "2 changes bring 64%", for the fewest that bring so much, but not yet all. */
function fewestFor(
  least: number,
  { today, best, points }: ChangesStudy,
): { point: ChangesPoint; words: string } | undefined {
  for (const point of points.slice(0, -1)) {
    const share = shareOfGain(point, today, best);
    if (!share || share.fraction < least) continue;
    const bring = point.changes === 1 ? "brings" : "bring";
    return { point, words: `${label(point)} ${bring} ${shareText(share)}` };
  }
  return undefined;
}

function finding(study: ChangesStudy, { contract }: Case): string {
  const { today, best, points } = study;
  const last = points.at(-1);
  if (last?.profit === undefined) return noPlan([best], "with any number of changes");
  if (last.changes === 0) {
    return best.status === "optimal"
      ? "No change to today's contract earns more."
      : "No change to today's contract was found that earns more.";
  }
  const moves = ({ trades = [] }: ChangesPoint): string =>
    movesInWords(contract, todaysTrades(contract), trades);
  const [few, more] = [fewestFor(WORTH_FIGHTING_FOR, study), fewestFor(NEARLY_ALL, study)];
  const gain = differenceRange(best, today);
  if (!few || !gain) {
    return sentences(
      `The best plan earns ${money(last.profit)} a week${against(last, today, "today")}, and takes ${label(last)}: ${moves(last)}.`,
      today.trades && !points[0]?.trades && "Today's contract is outside your limits or terms.",
      noBaseline(today),
    );
  }
  return sentences(
    `${few.words} of the gain of ${rangeText(gain)} a week: ${moves(few.point)}.`,
    more && more.point !== few.point && `${more.words}.`,
    `All of it takes ${label(last)}.`,
  );
}

function concessions(study: ChangesStudy): string[] {
  const last = study.points.at(-1);
  const steps = [WORTH_FIGHTING_FOR, NEARLY_ALL].flatMap((least) => fewestFor(least, study) ?? []);
  const words = [...new Set(steps.map((step) => step.words))];
  if (!last || words.length === 0) return [];
  return [`All of the gain takes ${label(last)}, but ${words.join(" and ")} of it.`];
}
