import { withSettings } from "../../contract/variants";
import { pointJson } from "../../report/comparison/point-json";
import { WHOLE_RANGE } from "../shared/range";
import { asExchange } from "../shared/variants";
import type { Study } from "../study";
import { teuDaysFindings } from "./findings";
import type { TeuDaysStudy } from "./result";
import { solveTeuDays } from "./solves";

export const teuDays: Study<TeuDaysStudy> = {
  title: "Exchanged volume",
  question: "How many TEU-days can be conceded at almost no cost?",
  topic: "negotiation",
  sheet: "SlotPlan TEU-days",
  range: { unit: "In TEU-days.", boxes: WHOLE_RANGE },
  basis: (planned) => withSettings(asExchange(planned), { teuDays: undefined }),
  solve: solveTeuDays,
  findings: teuDaysFindings,
  json: ({ curves, current }) => ({
    current: current && pointJson(current),
    curves: curves.map(({ allowanceChange, best, nearBest, largest }) => ({
      allowanceChange,
      best: pointJson(best),
      nearBest,
      largest,
    })),
    points: curves.flatMap(({ allowanceChange, points }) =>
      points.map((point) => ({ allowanceChange, ...pointJson(point) })),
    ),
  }),
  statuses: ({ curves }) =>
    curves.flatMap(({ best, points }) => [best, ...points]).map(({ status }) => status),
};
