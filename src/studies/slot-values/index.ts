import { pointJson } from "../../report/comparison/point-json";
import { exactly } from "../shared/variants";
import type { Study } from "../study";
import { slotValuesFindings } from "./findings";
import type { SlotValuesStudy } from "./result";
import { solveSlotValues } from "./solves";

export const slotValues: Study<SlotValuesStudy> = {
  title: "Slot values",
  question: "What should we pay for more slots on each line, and ask for fewer?",
  topic: "plan",
  sheet: "SlotPlan Slot values",
  range: { unit: "The TEU to add and to take away.", boxes: { "Study step": "Step" } },
  basis: exactly,
  solve: solveSlotValues,
  findings: slotValuesFindings,
  json: ({ base, points }) => ({
    base: pointJson(base),
    points: points.map(({ line, slots, value, ...point }) => ({
      line,
      slots,
      value,
      ...pointJson(point),
    })),
  }),
  statuses: ({ base }) => [base.status],
};
