import type { Case, Contract } from "../../contract/contract";
import { at } from "../../common/lists";
import { listed } from "../../common/phrases";
import { partners } from "../../contract/terms";
import type { ComparedPlan, CompareStudy } from "./result";
import type { Field, Table } from "../../report/table";
import { caveat, comparison, money, sentences } from "../../report/words";
import { noPlan, NOTE, PROFIT, PURCHASED, STATUS, TEU_DAYS } from "../shared/points";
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
  return {
    finding: sentences(finding(points), reliability(points)),
    table: sideBySide(points, [
      STATUS,
      PROFIT,
      ["Gain over the current contract", "difference", ({ gain }) => gain],
      TEU_DAYS,
      PURCHASED,
      NOTE,
      ...tradeFields(contract, points),
      ...shareFields(points),
    ]),
    notes: [MONEY_NOTE, "A market whose Min equals its Max counts as at Max."],
    plans: points.map((point) => ({
      label: OPTIONS[point.option],
      point,
      gain: point.option === "current" ? undefined : point.gain,
      note: caveat(point),
      featured: true,
      trades: point.trades,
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
    rows: fields.map((field) => {
      const [label, , value] = field;
      const absent = field === NOTE ? "No current contract" : "";
      return [label, ...plans.map((plan) => (plan ? (value(plan) ?? "") : absent))];
    }),
    rowFormats: fields.map(([, format]) => format),
  };
}

/** A row for each kind of trade that some option makes on an offer. */
function tradeFields(contract: Contract, points: readonly ComparedPlan[]): Field<ComparedPlan>[] {
  const several = partners(contract).length > 1;
  return contract.offers.flatMap(({ partner, line }, offer) => {
    const place = at(contract.lines, line).name + (several ? ` with ${partner}` : "");
    return (["in", "out", "purchased", "sold"] as const)
      .map((kind): Field<ComparedPlan> => [
        `${place}: ${kind} (TEU)`,
        "number",
        ({ trades }) => trades?.[offer]?.[kind],
      ])
      .filter(([, , slots]) => points.some(slots));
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
  const profit = (name: ComparedPlan["option"]): number | undefined =>
    points.find(({ option }) => option === name)?.profit;
  if (points.every((point) => point.profit === undefined)) return noPlan(points, "in any option");
  const [exchange, purchase] = [profit("exchange"), profit("purchase")];
  const [current, none] = [profit("current"), profit("none")];
  const impossible = points.filter(({ status }) => status === "infeasible");
  return sentences(
    exchange !== undefined &&
      `The best exchange earns ${money(exchange)} a week${
        current === undefined
          ? against(exchange, none, "no exchange")
          : against(exchange, current, "the current contract")
      }.`,
    purchase !== undefined &&
      `With purchase the profit is ${money(purchase)}${against(purchase, exchange, "the best exchange")}.`,
    impossible.length > 0 &&
      `There is no plan under ${listed(impossible.map(({ option }) => `"${OPTIONS[option]}"`))}.`,
  );
}

function against(profit: number, other: number | undefined, name: string): string {
  return other === undefined ? "" : `, ${comparison(profit - other)} ${name}`;
}
