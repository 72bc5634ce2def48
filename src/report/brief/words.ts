// For management, so with no word of a solver's.
import type { Answer } from "../../answers/answer";
import { counted } from "../../common/numbers";
import { listed } from "../../common/phrases";
import { changedOffers, exchanges } from "../../contract/trades";
import { type Problem, problemText } from "../../input/reading";
import type { Plan } from "../../planning/plan";
import { todayIsAllowed } from "../../planning/today";
import { display } from "../formats";
import { gainSteps } from "../gain/steps";
import { assumedSettings } from "../plan/assumptions";
import { gainRange, proposalBreaches } from "../plan/summary";
import { inRoundFigures, type Range, rangeText, weeklyComparison } from "../range";
import { sentences } from "../words";

export const WEEKS_A_YEAR = 52;

export function aYear({ least, most }: Range): Range {
  return { least: least * WEEKS_A_YEAR, most: most * WEEKS_A_YEAR };
}

export function recommendation(answer: Answer): string {
  const { case: planned, outcome, explanation } = answer;
  const { plan } = outcome;
  if (!plan) {
    return outcome.status === "infeasible"
      ? sentences("There is nothing to recommend.", explanation?.summary)
      : "There is nothing to recommend yet: no plan was found in the time allowed.";
  }
  const gain = gainRange(answer);
  const earns = gain
    ? `${weeklyComparison(inRoundFigures(gain))} today's contract`
    : `${display(plan.profit, "rounded")} a week`;
  const { proposal, model } = planned.settings;
  if (proposal !== undefined) return onProposal(answer, `"${proposal}"`, earns, gain);
  if (exchanges(planned)) return onPlan(answer, plan, earns, gain);
  const profit = display(plan.profit, "rounded");
  return model === "current"
    ? `Today's contract earns ${profit} a week. No change to it was looked for.`
    : `With no exchange at all, we earn ${earns}.`;
}

function onPlan(
  { case: planned, outcome }: Answer,
  plan: Plan,
  earns: string,
  gain?: Range,
): string {
  const changes = changedOffers(planned.contract, plan.trades).length;
  if (changes === 0) {
    const none = outcome.status === "optimal" ? "earns more" : "was found that earns more";
    return `Keep the slots as they are today: no change within our limits ${none}.`;
  }
  const propose = `Propose the ${changes === 1 ? "change" : counted(changes, "change")} below`;
  if (gain && gain.least > 0) {
    return `${propose}, to earn ${earns}, or ${rangeText(inRoundFigures(aYear(gain)))} a year.`;
  }
  if (!gain) return `${propose}, to earn ${earns}.`;
  return todayIsAllowed(planned)
    ? `The changes below are not sure to pay: they earn ${earns}.`
    : `Today's contract is outside the limits and terms that were set. Within them, the changes below earn ${earns}.`;
}

function onProposal(answer: Answer, name: string, earns: string, gain?: Range): string {
  const isFaulty = proposalBreaches(answer).length > 0 || answer.explanation !== undefined;
  if (gain && gain.most < 0) return `Do not accept ${name} as it stands: it earns ${earns}.`;
  if (isFaulty) return `${name} earns ${earns}, but first settle what it breaks, as listed below.`;
  return gain && gain.least > 0
    ? `${name} is worth having: it earns ${earns}, and keeps our limits.`
    : `${name} keeps our limits, and earns ${earns}.`;
}

/** The steps of the gain in a sentence, or none where nothing changes. */
export function sources({ account }: Answer): string[] {
  const steps = (account ? gainSteps(account) : []).filter(({ amount }) => amount !== 0);
  const parts = steps.map(({ label, amount }) => {
    const verb = amount > 0 ? "brings" : "costs";
    return `${label.toLowerCase()} ${label.startsWith("Slots") ? verb.slice(0, -1) : verb} ${display(Math.abs(amount), "rounded")}`;
  });
  return parts.length > 0 ? [`Each week, ${listed(parts)}.`] : [];
}

/** What is true of any deal, where no study has found more to say. */
export function plainRoom(answer: Answer): string[] {
  const gain = gainRange(answer);
  if (!gain || answer.outcome === answer.current) return [];
  return gain.least > 0
    ? [
        `Concessions that cost less than ${rangeText(inRoundFigures({ least: gain.least, most: gain.least }))} a week still leave us better off than today.`,
      ]
    : [
        `None: it ${gain.most <= 0 ? "earns no" : "may not earn"} more than today's contract as it is.`,
      ];
}

/** All that could change the answer. A note of the reader's could not, nor a change of engine. */
export function cautions(answer: Answer, problems: readonly Problem[]): string[] {
  const { outcome } = answer;
  return [
    ...outcome.warnings.filter((warning) => !warning.includes("GLPK")),
    ...(outcome.status === "feasible" ? ["A plan that earns more has not been ruled out."] : []),
    ...problems.filter(({ severity }) => severity === "warning").map(problemText),
  ];
}

export function basis({ case: { settings } }: Answer): string {
  const set = assumedSettings(settings);
  return sentences(
    `The figures rest on the workbook's rates and forecast demand, in ${settings.boxes} boxes, and a year is ${WEEKS_A_YEAR} such weeks.`,
    set.length > 0 && `They assume ${set.join("; ")}.`,
  );
}
