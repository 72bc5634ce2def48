import { groupBy } from "../../common/lists";
import { figure } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import type { Case } from "../../contract/contract";
import { isExact, rangeText } from "../../report/range";
import type { SlotValue, SlotValuesStudy } from "./result";
import { display } from "../../report/formats";
import { tableOf } from "../../report/table";
import { caveat, money, remarks, sentences } from "../../report/words";
import { noPlan } from "../shared/points";
import { uncarriedInWords } from "../shared/uncarried";
import { reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

interface LineValues {
  readonly line: string;
  readonly more?: SlotValue;
  readonly fewer?: SlotValue;
}

export function slotValuesFindings({ base, points }: SlotValuesStudy, planned: Case): Findings {
  const lines = [...groupBy(points, ({ line }) => line)].map(([line, values]) => ({
    line,
    more: values.find(({ slots }) => slots > 0),
    fewer: values.find(({ slots }) => slots < 0),
  }));
  return {
    finding: sentences(
      base.profit === undefined ? noPlan([base], "to start from") : finding(points),
      uncarriedInWords(planned, base),
      reliability([base, ...points]),
    ),
    table: tableOf<LineValues>(lines, [
      ["Line", "text", ({ line }) => line],
      ["Slots more (TEU)", "number", ({ more }) => more?.slots],
      ["Pay up to (per TEU)", "price", ({ more }) => more?.value],
      ["Slots fewer (TEU)", "number", ({ fewer }) => fewer && -fewer.slots],
      ["Ask at least (per TEU)", "price", ({ fewer }) => fewer?.value],
      ["Note", "text", note],
    ]),
    notes: [
      "Each value is the change in weekly profit per TEU, with the whole plan solved again.",
      ...(base.profit === undefined ? [] : [`They start from a profit of ${money(base.profit)}.`]),
    ],
  };
}

function note({ more, fewer }: LineValues): string {
  const remark = (side: string, point?: SlotValue): string => {
    if (!point || point.status === "optimal") return "";
    const { status, range } = point;
    return `${side}: ${caveat({ status }).toLowerCase()}${range ? `, ${rangeText(range)}` : ""}`;
  };
  return remarks(remark("More", more), remark("Fewer", fewer), !fewer && "No slots to give up");
}

function finding(points: readonly SlotValue[]): string {
  const more = points.filter(({ slots }) => slots > 0);
  const fewer = points.filter(({ slots }) => slots < 0);
  const [dearest, cheapest] = [extremes(more, Math.max), extremes(fewer, Math.min)];
  const needed = fewer.filter(({ status }) => status === "infeasible");
  const worthless = more.every(({ range }) => range?.most === 0);
  return sentences(
    worthless && `Adding ${figure(more[0]?.slots ?? 0)} TEU gains nothing on any line.`,
    !worthless &&
      dearest[0] &&
      `More slots ${verb(more)} worth most on ${lineNames(dearest)}: ${amount("pay up to", dearest[0])}.`,
    cheapest[0] &&
      `Slots ${verb(fewer)} cheapest to give up on ${lineNames(cheapest)}: ${amount("ask at least", cheapest[0])}.`,
    needed.length > 0 && `With fewer on ${lineNames(needed)}, there is no plan.`,
  );
}

/** All the points that share the greatest value, or the least. */
function extremes(
  points: readonly SlotValue[],
  pick: (...values: number[]) => number,
): SlotValue[] {
  const extreme = pick(...points.flatMap(({ value }) => value ?? []));
  return points.filter(({ value }) => value === extreme);
}

function verb(ranked: readonly SlotValue[]): string {
  return ranked.every(({ status }) => status === "optimal" || status === "infeasible")
    ? "are"
    : "look";
}

function amount(advice: string, { value = 0, range }: SlotValue): string {
  if (range && !isExact(range)) return `${rangeText(range)} per TEU`;
  return value === 0 ? "they earn nothing there" : `${advice} ${display(value, "price")} per TEU`;
}

function lineNames(points: readonly SlotValue[]): string {
  return listedBriefly(points.map(({ line }) => line));
}
