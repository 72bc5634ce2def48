import { exchangeJson, pointJson } from "../../report/comparison/point-json";
import { gainFigure } from "../../report/range";
import { shareOfGain } from "../shared/share";
import { withFreeSlots } from "../shared/variants";
import type { Study } from "../study";
import { changesFindings } from "./findings";
import type { ChangesStudy } from "./result";
import { solveChanges } from "./solves";

export const changes: Study<ChangesStudy> = {
  title: "Changes",
  question: "Which few changes are worth fighting for?",
  topic: "plan",
  sheet: "SlotPlan Changes",
  basis: withFreeSlots,
  solve: solveChanges,
  findings: changesFindings,
  json: ({ today, best, points }, { contract }) => ({
    current: pointJson(today),
    points: points.map((point) => ({
      changes: point.changes,
      ...pointJson(point),
      gain: gainFigure(point, today),
      share: shareOfGain(point, today, best)?.fraction,
      exchange: exchangeJson(contract, point.trades),
    })),
  }),
  statuses: ({ best }) => [best.status],
};
