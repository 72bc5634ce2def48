import { type Case, SOLE_PARTNER } from "../../contract/contract";
import { significant } from "../../common/numbers";
import type { DealPoint, WinWinStudy } from "./result";
import { COLOURS } from "../../report/colours";
import { CURRENT_FIELDS, TERM_FIELDS } from "../../report/plan/tables";
import { agreements } from "../../report/plan/exchange";
import { tableOf } from "../../report/table";
import { caveat, sentences } from "../../report/words";
import { differenceRange, gainFigure, rangeText } from "../../report/range";
import { studyPlan } from "../shared/points";
import { figureOf, mark } from "../shared/figures";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

interface Deal extends Partial<DealPoint> {
  readonly label: string;
}

const BASELINES = { current: "Current contract", none: "No exchange" } as const;

export function winWinFindings(study: WinWinStudy, { contract }: Case): Findings {
  const { ourBaseline, partnerBaseline, tradeOff } = study;
  const baseline = BASELINES[study.baseline];
  const before = {
    label: baseline,
    ourProfit: ourBaseline.profit,
    partnerProfit: partnerBaseline.profit,
  };
  const outcomes: Deal[] = [before, { ...study, label: "Recommended" }];
  const proposal = agreements(contract, study.trades ?? []).find(
    ({ partner }) => partner === study.partner,
  );
  const steps = tradeOff.map((point, index) => ({ ...point, label: `Trade-off ${index + 1}` }));
  return {
    finding: sentences(finding(study), proposal?.words, reliability([study, ...tradeOff])),
    table: tableOf<Deal>(
      [...outcomes, ...steps],
      [
        ["Deal", "text", ({ label }) => label],
        ["Status", "text", ({ status }) => status],
        ["Our profit", "number", ({ ourProfit }) => ourProfit],
        ["Partner's profit (estimate)", "number", ({ partnerProfit }) => partnerProfit],
        ["Joint profit (estimate)", "number", jointProfit],
        [
          "Our gain",
          "difference",
          ({ ourProfit }) => gainFigure({ profit: ourProfit }, ourBaseline),
        ],
        [
          "Partner's gain (estimate)",
          "difference",
          ({ partnerProfit }) => gainFigure({ profit: partnerProfit }, partnerBaseline),
        ],
        ["Note", "text", ({ status, gap }) => (status ? caveat({ status, gap }) : "Baseline")],
      ],
    ),
    detail: proposal && {
      title: "Recommended exchange",
      table: tableOf(proposal.terms, [...TERM_FIELDS, ...CURRENT_FIELDS]),
    },
    figure: figureOf(
      "The trade-off between the two sides",
      { title: "Our profit a week", format: "number", column: 2 },
      { title: "Partner's profit a week (estimate)", format: "number", column: 3 },
      [
        {
          name: "Best deals",
          look: "curve",
          colour: COLOURS.curve,
          // A hole has no profit on either axis, so it borrows an x that is in range.
          points: tradeOff.map(({ ourProfit = ourBaseline.profit ?? 0, partnerProfit }) => ({
            x: ourProfit,
            y: partnerProfit,
          })),
          firstRow: outcomes.length,
        },
        ...mark(baseline, COLOURS.current, ourBaseline.profit, partnerBaseline.profit),
        ...mark("Recommended", COLOURS.chosen, study.ourProfit, study.partnerProfit),
      ],
    ),
    notes: [
      "The partner's figures come from your own estimates, in PartnerMarkets and PartnerBounds.",
      "The trade-off runs from the deal that is best for us to the one that is best for the partner.",
      MONEY_NOTE,
    ],
    plans: [{ ...study, label: "Recommended" }, ...steps].flatMap((deal, index) => {
      const { label, status, gap, ourProfit: profit, teuDays, trades } = deal;
      const plan = studyPlan(label, { status, gap, profit, teuDays, trades }, ourBaseline);
      return trades ? { ...plan, row: index + 1, featured: index === 0 } : [];
    }),
  };
}

function jointProfit({ ourProfit, partnerProfit }: Deal): number | undefined {
  if (ourProfit === undefined || partnerProfit === undefined) return undefined;
  return significant(ourProfit + partnerProfit);
}

function finding(study: WinWinStudy): string {
  const them = study.partner === SOLE_PARTNER ? "the partner" : study.partner;
  const baseline = study.baseline === "current" ? "the current contract" : "no exchange";
  const ours = differenceRange({ profit: study.ourProfit }, study.ourBaseline);
  const theirs = differenceRange({ profit: study.partnerProfit }, study.partnerBaseline);
  if (ours && theirs) {
    return ours.most <= 0 && theirs.most <= 0
      ? `No exchange was found that does better for both sides than ${baseline}.`
      : `Against ${baseline}, the recommended exchange gains us ${rangeText(ours)} a week, and ${them} an estimated ${rangeText(theirs)}.`;
  }
  if (study.status !== "infeasible") return "No deal was found.";
  if (study.ourBaseline.status === "infeasible") {
    return `There is no baseline to improve on: we have no plan under ${baseline}. Solve with Model set to ${study.baseline} to learn why.`;
  }
  return study.partnerBaseline.status === "infeasible"
    ? `There is no baseline to improve on: by your estimates, ${them} has no plan under ${baseline}. Check PartnerBounds and Partner slots.`
    : `No exchange within the limits leaves both sides as well off as under ${baseline}.`;
}
