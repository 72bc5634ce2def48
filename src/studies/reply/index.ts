import { exchangeJson, pointJson } from "../../report/comparison/point-json";
import { gainFigure } from "../../report/range";
import { withProposalKept } from "../shared/variants";
import type { Study } from "../study";
import { replyFindings } from "./findings";
import type { ReplyStudy } from "./result";
import { solveReply } from "./solves";

export const reply: Study<ReplyStudy> = {
  title: "Reply",
  question: "What is the smallest counter-offer that pays?",
  topic: "negotiation",
  sheet: "SlotPlan Reply",
  asks: ({ contract: { proposals = [] } }) =>
    proposals.length > 0 ? [{ of: "proposal", choices: proposals.map(({ name }) => name) }] : [],
  basis: withProposalKept,
  solve: solveReply,
  findings: replyFindings,
  json: ({ today, points }, { contract, settings }) => ({
    proposal: settings.proposal,
    current: pointJson(today),
    points: points.map((point) => ({
      share: point.share,
      ...pointJson(point),
      gain: gainFigure(point, today),
      moved: point.moved,
      exchange: exchangeJson(contract, point.trades),
    })),
  }),
  statuses: ({ best, points }) => (points.length > 0 ? points : [best]).map(({ status }) => status),
};
