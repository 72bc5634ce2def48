import { sum } from "../../common/lists";
import { counted, figure } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import { exchanges } from "../../contract/trades";
import { reliability } from "../../report/comparison/reliability";
import { display } from "../../report/formats";
import { customerFields, MARKET_FIELDS } from "../../report/plan/tables";
import { tableOf } from "../../report/table";
import { sentences } from "../../report/words";
import { noPlan } from "../shared/points";
import { uncarriedInWords } from "../shared/uncarried";
import type { Findings } from "../study";
import type { FloorRate, FloorRatesStudy } from "./result";

export function floorRatesFindings(study: FloorRatesStudy, planned: Case): Findings {
  const { plan, points } = study;
  return {
    finding: sentences(
      finding(study, whoseSlots(planned)),
      uncarriedInWords(planned, plan),
      plan.status === "feasible" && exchanges(planned)
        ? "These slots are not proven best."
        : reliability([study].filter(({ status }) => status === "stopped")),
    ),
    table: tableOf(points, [
      ...MARKET_FIELDS,
      ["Rate", "price", ({ market }) => market.revenue],
      ["Floor rate", "price", ({ floorRate }) => floorRate],
      ["Rate less floor", "difference", ({ surplus }) => surplus],
      ["Boxes", "tenths", ({ boxes }) => boxes],
      ["Min", "number", ({ market }) => market.min],
      ["Max", "number", ({ market }) => market.max],
      ["Cost of the Min a week", "rounded", ({ commitmentCost }) => commitmentCost],
      ["For sales", "text", advice],
      ...customerFields(planned.contract),
    ]),
    notes: [
      "A floor rate is the lowest rate at which one more box is worth carrying: its cost, plus the worth of the space, weight and plugs that it displaces on its best route.",
      "The floors hold for small changes, with the slots fixed. Solve again before a large one.",
      "Rates are per box, in the currency of your rates. Boxes are weekly averages, so they may differ a little from a plan in whole boxes.",
    ],
  };
}

function whoseSlots({ settings: { model, proposal } }: Case): string {
  if (proposal !== undefined) return `the slots of "${proposal}"`;
  if (model === "none") return "your own slots";
  return model === "current" ? "today's slots" : "the plan's slots";
}

function advice({ surplus, commitmentCost }: FloorRate): string {
  if (surplus === undefined) return "No route has slots for it";
  if (surplus > 0) return "Sell more";
  if (surplus === 0) return "Sell more only above this rate";
  return commitmentCost === undefined ? "Decline at this rate" : "Raise the rate, or lower Min";
}

function finding({ plan, points }: FloorRatesStudy, slots: string): string {
  if (!plan.trades) return noPlan([plan], "to take the slots from");
  if (points.length === 0) return "No floor rates were found.";
  const above = points.filter(({ surplus = 0 }) => surplus > 0).length;
  const costOf = ({ commitmentCost = 0 }: FloorRate): number => commitmentCost;
  const costly = points.filter(costOf).sort((a, b) => costOf(b) - costOf(a));
  const [dearest] = costly;
  const total = display(sum(costly, costOf), "rounded");
  return sentences(
    above === 0
      ? `At ${slots}, no market pays more than its floor rate.`
      : `At ${slots}, ${figure(above)} of ${counted(points.length, "market")} ${above === 1 ? "pays" : "pay"} more than the floor rate, so more of that cargo is worth selling.`,
    dearest
      ? `${counted(costly.length, "commitment is", "commitments are")} below the floor, by ${total} a week in all. The dearest is ${marketLabel(dearest.market)}: it pays ${display(dearest.market.revenue, "price")} against a floor of ${display(dearest.floorRate ?? 0, "price")}.`
      : "No commitment is below its floor.",
  );
}
