import { exchangeJson, pointJson } from "../../report/comparison/point-json";
import { gainFigure } from "../../report/range";
import { shareOfGain } from "../shared/share";
import { uncarriedJson } from "../shared/uncarried";
import { withFreeSlots } from "../shared/variants";
import type { Study } from "../study";
import { contractsOf, proposalsFindings } from "./findings";
import type { ProposalsStudy } from "./result";
import { solveProposals } from "./solves";

export const proposals: Study<ProposalsStudy> = {
  title: "Proposals",
  question: "What is each round worth to us?",
  topic: "negotiation",
  sheet: "SlotPlan Proposals",
  needsWorkbook: true,
  readsRoundsOrWeeks: true,
  basis: withFreeSlots,
  solve: solveProposals,
  findings: proposalsFindings,
  json: (study, { contract }) => ({
    points: contractsOf(study).map((each) => ({
      name: each.name,
      ...pointJson(each),
      gain: each === study.today ? 0 : gainFigure(each, study.today),
      share: shareOfGain(each, study.today, study.best)?.fraction,
      ...each.size,
      breaks: each.breaks,
      uncarried: uncarriedJson(contract, each),
      exchange: exchangeJson(contract, each.trades),
    })),
  }),
  statuses: (study) => contractsOf(study).map(({ status }) => status),
};
