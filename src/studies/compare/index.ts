import { withSettings } from "../../contract/variants";
import { exchangeJson, pointJson } from "../../report/comparison/point-json";
import { withFreeSlots } from "../shared/variants";
import type { Study } from "../study";
import { compareFindings } from "./findings";
import type { CompareStudy } from "./result";
import { solveCompare } from "./solves";

export const compare: Study<CompareStudy> = {
  title: "Compare the options",
  question: "How do no exchange, today's contract, the best exchange and buying compare?",
  topic: "plan",
  sheet: "SlotPlan Compare",
  basis: (planned) => withSettings(withFreeSlots(planned), { teuDays: undefined }),
  solve: solveCompare,
  findings: compareFindings,
  json: ({ points }, { contract }) => ({
    points: points.map((point) => ({
      option: point.option,
      ...pointJson(point),
      gain: point.gain,
      exchange: exchangeJson(contract, point.trades),
      shares: point.shares ?? [],
    })),
  }),
  statuses: ({ points }) => points.map(({ status }) => status),
};
