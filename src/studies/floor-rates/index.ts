import { marketJson } from "../../report/comparison/point-json";
import type { Study } from "../study";
import { floorRatesFindings } from "./findings";
import type { FloorRatesStudy } from "./result";
import { solveFloorRates } from "./solves";

export const floorRates: Study<FloorRatesStudy> = {
  title: "Floor rates",
  question: "Below what rate should sales turn a box away?",
  topic: "plan",
  sheet: "SlotPlan Floor rates",
  basis: (planned) => planned,
  solve: solveFloorRates,
  findings: floorRatesFindings,
  json: ({ status, points }) => ({
    status,
    points: points.map(({ market, floorRate, boxes, commitmentCost }) => ({
      ...marketJson(market),
      revenue: market.revenue,
      floorRate: floorRate ?? null,
      boxes,
      commitmentCost: commitmentCost ?? 0,
    })),
  }),
  statuses: ({ status }) => [status],
};
