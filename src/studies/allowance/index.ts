import { pointJson } from "../../report/comparison/point-json";
import { WHOLE_RANGE } from "../shared/range";
import { asExchange, exactly } from "../shared/variants";
import type { Study } from "../study";
import { allowanceFindings } from "./findings";
import type { AllowanceStudy } from "./result";
import { solveAllowance } from "./solves";

export const allowance: Study<AllowanceStudy> = {
  title: "Allowance",
  question: "What does a tighter partner cost, and a more open one gain?",
  topic: "what-ifs",
  sheet: "SlotPlan Allowance",
  range: { unit: "Allowance change, in %.", percent: true, boxes: WHOLE_RANGE },
  basis: (planned) => exactly(asExchange(planned)),
  solve: solveAllowance,
  findings: allowanceFindings,
  json: ({ points, current }) => ({
    current: current && pointJson(current),
    points: points.map((point) => ({
      allowanceChange: point.allowanceChange,
      ...pointJson(point),
      criticalPrice: point.criticalPrice.price,
      criticalPriceStatus: point.criticalPrice.status,
      criticalPriceRange: point.criticalPrice.range,
    })),
  }),
  statuses: ({ points }) => points.map(({ status }) => status),
};
