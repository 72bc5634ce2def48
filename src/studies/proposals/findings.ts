import { counted } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import type { Case } from "../../contract/contract";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import {
  against,
  differenceRange,
  gainCaveat,
  gainFigure,
  rangeComparison,
} from "../../report/range";
import { tableOf } from "../../report/table";
import { money, remarks, sentences } from "../../report/words";
import { shareOfGain, shareText } from "../shared/share";
import { slotsSideBySide } from "../shared/moves";
import { noBaseline, noPlan, pointNote, PROFIT, STATUS, studyPlan } from "../shared/points";
import { uncarriedInWords } from "../shared/uncarried";
import type { Findings } from "../study";
import type { ProposalsStudy, ValuedContract } from "./result";

export function contractsOf({ today, proposals, best }: ProposalsStudy): ValuedContract[] {
  return [today, ...proposals, best];
}

export function proposalsFindings(study: ProposalsStudy, planned: Case): Findings {
  const { today, best } = study;
  const all = contractsOf(study);
  const faults = (each: ValuedContract): string =>
    remarks(...each.breaks, uncarriedInWords(planned, each), pointNote(each));
  return {
    finding: sentences(finding(study), reliability(all)),
    table: tableOf(all, [
      ["Contract", "text", ({ name }) => name],
      STATUS,
      PROFIT,
      ["Gain over today", "difference", (each) => (each === today ? "" : gainFigure(each, today))],
      [
        "Share of the best gain",
        "share",
        (each) => (each === today ? "" : shareOfGain(each, today, best)?.fraction),
      ],
      ["TEU-days in", "number", ({ size }) => size?.teuDaysIn],
      ["TEU-days out", "number", ({ size }) => size?.teuDaysOut],
      ["Moved (TEU)", "number", ({ size }) => size?.moved],
      ["Note", "text", (each) => remarks(faults(each), each !== today && gainCaveat(each, today))],
    ]),
    detail: slotsSideBySide(planned.contract, all),
    notes: [
      "Each contract is valued with its best cargo, whatever it breaks. Note says what that is.",
      "Moved is the TEU by which its slots differ from today's, over all lines.",
      MONEY_NOTE,
    ],
    plans: all.map((each) => ({
      ...studyPlan(each.name, each, each === today ? undefined : today),
      note: faults(each),
      featured: true,
      // The others are saved already.
      trades: each === best ? each.trades : undefined,
    })),
  };
}

function finding(study: ProposalsStudy): string {
  const { today, proposals, best } = study;
  const [leader] = proposals
    .filter(({ profit }) => profit !== undefined)
    .sort((a, b) => (b.profit ?? 0) - (a.profit ?? 0));
  const faulty = proposals.filter(({ breaks, explanation }) => breaks.length > 0 || explanation);
  const names = listedBriefly(faulty.map(({ name }) => `"${name}"`));
  return sentences(
    leader && leaderSentence(leader, study),
    faulty.length > 0 &&
      `${names} ${faulty.length === 1 ? "breaks" : "break"} a limit, a minimum or the balance.`,
    best.profit === undefined
      ? noPlan([best], "within your limits")
      : `The best plan within your limits earns ${money(best.profit)} a week${against(best, today, "today")}.`,
    noBaseline(today),
    proposals.length === 0 && "Add a Proposals table to set the partner's offers beside it.",
  );
}

function leaderSentence(
  leader: ValuedContract,
  { today, proposals, best }: ProposalsStudy,
): string {
  const subject =
    proposals.length > 1
      ? `Of ${counted(proposals.length, "proposal")}, "${leader.name}" earns most:`
      : `"${leader.name}" earns`;
  const gain = differenceRange(leader, today);
  if (!gain) return `${subject} ${money(leader.profit ?? 0)} a week.`;
  const share = gain.least > 0 && shareOfGain(leader, today, best);
  const part = share ? `, which is ${shareText(share)} of the best gain` : "";
  return `${subject} ${rangeComparison(gain)} today${part}.`;
}
