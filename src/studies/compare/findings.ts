import type { Case, Contract } from "../../contract/contract";
import { listed } from "../../common/phrases";
import { offerLabel } from "../../contract/labels";
import { TRADED } from "../../contract/trades";
import { against, gainCaveat } from "../../report/range";
import type { ComparedPlan, CompareStudy } from "./result";
import type { Field, Table } from "../../report/table";
import { caveat, money, remarks, sentences } from "../../report/words";
import { noPlan, PROFIT, PURCHASED, STATUS, studyPlan, TEU_DAYS } from "../shared/points";
import { MONEY_NOTE, reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

/** Every option has its column, whether or not the case has a current contract. */
const OPTIONS: Readonly<Record<ComparedPlan["option"], string>> = {
  none: "No exchange",
  current: "Current contract",
  exchange: "Best exchange",
  "same-volume": "Best at current TEU-days",
  purchase: "With purchase",
};

export function compareFindings({ points }: CompareStudy, { contract }: Case): Findings {
  const today = points.find(({ option }) => option === "current");
  const from = (point: ComparedPlan): ComparedPlan | undefined =>
    point === today ? undefined : today;
  return {
    finding: sentences(finding(points), reliability(points)),
    table: sideBySide(points, [
      STATUS,
      PROFIT,
      ["Gain over the current contract", "difference", ({ gain }) => gain],
      TEU_DAYS,
      PURCHASED,
      ["Note", "text", (point) => remarks(caveat(point), gainCaveat(point, from(point)))],
      ...tradeFields(contract, points),
      ...shareFields(points),
    ]),
    notes: [MONEY_NOTE, "A market whose Min equals its Max counts as at Max."],
    plans: points.map((point) => ({
      ...studyPlan(OPTIONS[point.option], point, from(point)),
      featured: true,
    })),
  };
}

/** A row per figure and a column per option. */
function sideBySide(
  points: readonly ComparedPlan[],
  fields: readonly Field<ComparedPlan>[],
): Table {
  const plans = Object.keys(OPTIONS).map((name) => points.find(({ option }) => option === name));
  return {
    columns: [
      { header: "Figure", format: "text" },
      ...Object.values(OPTIONS).map((header) => ({ header, format: "number" as const })),
    ],
    rows: fields.map(([label, , value]) => {
      const absent = label === "Note" ? "No current contract" : "";
      return [label, ...plans.map((plan) => (plan ? (value(plan) ?? "") : absent))];
    }),
    rowFormats: fields.map(([, format]) => format),
  };
}

/** A row for each kind of trade that some option makes on an offer. */
function tradeFields(contract: Contract, points: readonly ComparedPlan[]): Field<ComparedPlan>[] {
  return contract.offers.flatMap((each, offer) => {
    const place = offerLabel(contract, each);
    return TRADED.map((kind): Field<ComparedPlan> => [
      `${place}: ${kind} (TEU)`,
      "number",
      ({ trades }) => trades?.[offer]?.[kind],
    ]).filter(([, , slots]) => points.some(slots));
  });
}

function shareFields(points: readonly ComparedPlan[]): Field<ComparedPlan>[] {
  const types = new Set(points.flatMap(({ shares = [] }) => shares.map(({ type }) => type)));
  const positions = [
    ["atMax", "at Max"],
    ["between", "between"],
    ["atMin", "at Min"],
  ] as const;
  return [...types].flatMap((type) =>
    positions.map(([key, position]): Field<ComparedPlan> => [
      `Type ${type}: markets ${position}`,
      "share",
      ({ shares }) => shares?.find((share) => share.type === type)?.[key],
    ]),
  );
}

function finding(points: readonly ComparedPlan[]): string {
  const solved = points.filter(({ profit }) => profit !== undefined);
  if (solved.length === 0) return noPlan(points, "in any option");
  const [none, current, exchange, purchase] = ["none", "current", "exchange", "purchase"].map(
    (name) => solved.find(({ option }) => option === name),
  );
  const sells = purchase?.trades?.some(({ sold }) => sold > 0);
  const impossible = points.filter(({ status }) => status === "infeasible");
  return sentences(
    exchange &&
      `The best exchange earns ${money(exchange.profit ?? 0)} a week${against(exchange, current ?? none, current ? "the current contract" : "no exchange")}.`,
    purchase &&
      `With purchase${sells ? " and sale" : ""} the profit is ${money(purchase.profit ?? 0)}${against(purchase, exchange, "the best exchange")}.`,
    impossible.length > 0 &&
      `There is no plan under ${listed(impossible.map(({ option }) => `"${OPTIONS[option]}"`))}.`,
  );
}
