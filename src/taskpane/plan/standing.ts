import type { Answer } from "../../answers/answer";
import type { Case } from "../../contract/contract";
import { chosenProposal } from "../../contract/trades";
import { difference } from "../../common/numbers";
import { listed } from "../../common/phrases";
import type { Solved } from "../../planning/plan";
import { todayIsAllowed } from "../../planning/today";
import { display } from "../../report/formats";
import { assumedSettings } from "../../report/plan/assumptions";
import { gainRange } from "../../report/plan/summary";
import { isExact, rangeText, type Range } from "../../report/range";
import { money } from "../../report/words";

export type Tone = "good" | "doubtful" | "plain";

export interface Remark {
  readonly tone: Tone;
  readonly text: string;
}

/** How a plan stands: the figure to lead with, and what must be known to quote it. */
export interface Standing {
  readonly label: string;
  readonly figure: string;
  /** The profits that a gain is the difference of. */
  readonly beneath?: string;
  readonly remarks: readonly Remark[];
}

/** "+15,874", or "15,100 to 16,900" where it is not proven. */
export function gainText(gain: Range): string {
  return isExact(gain) ? display(gain.least, "difference") : rangeText(gain);
}

export function standingOf(answer: Answer, outcome: Solved): Standing {
  const { case: planned, current } = answer;
  const isToday = planned.settings.model === "current" && !chosenProposal(planned);
  const gain = isToday ? undefined : gainRange(answer);
  const profit = money(outcome.plan.profit);
  const remarks = [
    proofOf(planned, outcome),
    ...(isToday ? [] : aboutToday(answer, gain)),
    ...assumptions(planned),
  ];
  if (!gain || !current?.plan) {
    return { label: `Profit a week${isToday ? " today" : ""}`, figure: profit, remarks };
  }
  return {
    label: gain.most < 0 ? "A week, against today's contract" : "Gain a week over today's contract",
    figure: gainText(gain),
    beneath: `Profit ${profit} a week, against ${money(current.plan.profit)}`,
    remarks,
  };
}

/** Whether fractions of a box are worth offering, as the quick way to a proof. */
export function wantsAverageBoxes({ case: { settings }, outcome, current }: Answer): boolean {
  const isShort = ({ status }: { status: string }): boolean =>
    status === "feasible" || status === "stopped";
  return settings.boxes === "whole" && (isShort(outcome) || (!!current && isShort(current)));
}

function slotsAreGiven(planned: Case): boolean {
  return ["current", "none"].includes(planned.settings.model) || !!chosenProposal(planned);
}

function proofOf(planned: Case, { status, plan, bound }: Solved): Remark {
  const boxes = planned.settings.boxes === "average" ? ", with average boxes" : "";
  const given = slotsAreGiven(planned);
  if (status === "optimal") {
    return { tone: "good", text: `Proven best${given ? " cargo for these slots" : ""}${boxes}` };
  }
  const room = rangeText({ least: 0, most: difference(bound, plan.profit) ?? 0 }).replace(
    /^0 to/,
    "up to",
  );
  const better = `${given ? "Other cargo" : "Another plan"} may earn`;
  const text = Number.isFinite(bound) ? `${better} ${room} more.` : `${better} more.`;
  return { tone: "doubtful", text: `Not proven best${boxes}. ${text}` };
}

function aboutToday({ case: planned, current }: Answer, gain?: Range): Remark[] {
  switch (current?.status) {
    case "infeasible":
      return [{ tone: "plain", text: "Today's contract has no plan, so no gain can be given." }];
    case "stopped":
      return [
        { tone: "doubtful", text: "Today's contract was not solved, so the gain is unknown." },
      ];
    case "feasible":
      return [{ tone: "doubtful", text: "The profit of today's contract is not proven." }];
    case "optimal":
    case undefined:
      return gain && gain.most < 0 && !slotsAreGiven(planned) && !todayIsAllowed(planned)
        ? [{ tone: "plain", text: "Today's contract is outside the limits that this plan keeps." }]
        : [];
  }
}

function assumptions({ settings }: Case): Remark[] {
  const set = assumedSettings(settings);
  return [
    ...(settings.model === "none" && settings.proposal === undefined
      ? ["With no exchange at all."]
      : []),
    ...(set.length > 0 ? [`Set: ${listed(set)}.`] : []),
  ].map((text) => ({ tone: "plain", text }));
}
