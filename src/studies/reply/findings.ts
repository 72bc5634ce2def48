import { figure } from "../../common/numbers";
import { listed } from "../../common/phrases";
import type { Case } from "../../contract/contract";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import {
  against,
  differenceRange,
  gainCaveat,
  gainFigure,
  isExact,
  rangeText,
} from "../../report/range";
import { tableOf } from "../../report/table";
import { money, remarks, sentences } from "../../report/words";
import { movesSentence, slotsSideBySide } from "../shared/moves";
import {
  noBaseline,
  noPlan,
  pointNote,
  PROFIT,
  STATUS,
  studyPlan,
  TEU_DAYS,
  TODAY,
} from "../shared/points";
import type { Findings } from "../study";
import type { Reply, ReplyStudy } from "./result";
import { slotsAnswered } from "./solves";

/** A reply this near to the fewest TEU needs no remark. */
const NEAR_ENOUGH = 1.05;

export function replyFindings(study: ReplyStudy, asked: Case): Findings {
  const { today, best, points } = study;
  const { contract, settings } = asked;
  const to = slotsAnswered(asked);
  const answered = settings.proposal === undefined ? "today's contract" : `"${settings.proposal}"`;
  const gains = (differenceRange(best, today)?.least ?? 0) > 0;
  const distinct = gains ? worthSending(points) : points.slice(-1);
  const name = (reply: Reply): string => (gains ? label(reply) : "Nearest best plan");
  const found = finding(study, answered);
  const doubt = (reply: Reply): string => remarks(pointNote(reply), distanceCaveat(reply));
  return {
    finding: sentences(
      found,
      points.some(distanceCaveat) && "It is not proven that no reply moves less.",
      reliability([today, best, ...points]),
    ),
    table: tableOf(points, [
      ["Share of the best gain", "share", ({ share }) => share],
      STATUS,
      PROFIT,
      ["Gain over today", "difference", (reply) => gainFigure(reply, today)],
      ["Moved (TEU)", "number", ({ moved }) => moved],
      TEU_DAYS,
      ["Note", "text", (reply) => remarks(doubt(reply), gainCaveat(reply, today))],
    ]),
    detail: slotsSideBySide(contract, [
      { name: settings.proposal ?? TODAY, trades: to },
      ...distinct.map((reply) => ({ name: name(reply), trades: reply.trades })),
    ]),
    notes: [
      "Each reply keeps your limits, your terms and the balance, and earns at least its share of the best gain.",
      `Moved is the TEU by which its slots differ from ${answered}, over all lines.`,
      MONEY_NOTE,
    ],
    plans: distinct.map((reply) => ({
      ...studyPlan(name(reply), reply, today),
      note: remarks(reply.trades && movesSentence(contract, to, reply.trades), doubt(reply)),
      featured: true,
    })),
    concede: gains && distinct.length > 1 ? [found] : [],
  };
}

/** Less each reply that moves as much as one for a larger share. */
function worthSending(points: readonly Reply[]): Reply[] {
  return points.filter(({ moved }, index) => moved !== points[index + 1]?.moved);
}

function label({ share }: Reply): string {
  if (share === 0) return "Break-even";
  return share === 1 ? "The whole gain" : `${figure(100 * share)}% of the gain`;
}

function distanceCaveat({ moved = 0, fewestMoved = 0 }: Reply): string {
  if (moved <= NEAR_ENOUGH * fewestMoved) return "";
  return `Not proven nearest: the fewest TEU are ${figure(fewestMoved)} to ${figure(moved)}`;
}

function finding({ today, best, points }: ReplyStudy, answered: string): string {
  const replies = worthSending(points).filter(({ moved }) => moved !== undefined);
  const last = replies.at(-1);
  if (!last) return noPlan(points.length > 0 ? points : [best], "to reply with");
  const gain = differenceRange(best, today);
  if (!gain || gain.least <= 0) {
    const distance =
      last.moved === 0 ? `is ${answered}` : `moves ${figure(last.moved ?? 0)} TEU from ${answered}`;
    return sentences(
      `The best plan within your limits earns ${money(last.profit ?? 0)} a week${against(last, today, "today")}, and the nearest such plan ${distance}.`,
      noBaseline(today),
    );
  }
  const whole = isExact(gain)
    ? `the gain of ${rangeText(gain)} a week`
    : `the best gain found (about ${money(gainFigure(best, today) ?? 0)} a week)`;
  const earns = ({ share }: Reply, what: string): string => {
    if (share === 0) return "at least today's profit";
    return share === 1 ? `all of ${what}` : `at least ${figure(100 * share)}% of ${what}`;
  };
  const first = replies.find(({ share }) => share > 0);
  const earned = (reply: Reply): string => earns(reply, reply === first ? whole : "it");
  const [stands] = replies.filter(({ moved }) => moved === 0);
  const moves = replies
    .filter((reply) => reply !== stands)
    .map((reply, index) => {
      const from = index === 0 ? ` from ${answered}` : "";
      return `${figure(reply.moved ?? 0)} TEU${from} earns ${earned(reply)}`;
    });
  return sentences(
    stands &&
      (stands.share > 0 || answered.startsWith('"')) &&
      `As it stands, ${answered} keeps your limits and earns ${earned(stands)}.`,
    moves.length > 0 && `Moving ${listed(moves)}.`,
  );
}
