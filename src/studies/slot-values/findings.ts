import { groupBy } from "../../common/lists";
import { listed } from "../../common/phrases";
import type { SlotValue, SlotValuesStudy } from "./result";
import { display } from "../../report/formats";
import { tableOf } from "../../report/table";
import { caveat, money, sentences } from "../../report/words";
import { noPlan } from "../shared/points";
import { reliability } from "../../report/comparison/reliability";
import type { Findings } from "../study";

interface LineValues {
  readonly line: string;
  readonly more?: SlotValue;
  readonly fewer?: SlotValue;
}

export function slotValuesFindings({ base, points }: SlotValuesStudy): Findings {
  const lines = [...groupBy(points, ({ line }) => line)].map(([line, values]) => ({
    line,
    more: values.find(({ slots }) => slots > 0),
    fewer: values.find(({ slots }) => slots < 0),
  }));
  return {
    finding: sentences(
      base.profit === undefined ? noPlan([base], "to start from") : finding(lines),
      reliability([base, ...points]),
    ),
    table: tableOf<LineValues>(lines, [
      ["Line", "text", ({ line }) => line],
      ["Slots more (TEU)", "number", ({ more }) => more?.slots],
      ["Pay up to (per TEU)", "price", ({ more }) => more?.value],
      ["Slots fewer (TEU)", "number", ({ fewer }) => fewer && -fewer.slots],
      ["Ask at least (per TEU)", "price", ({ fewer }) => fewer?.value],
      ["Note", "text", (values) => note(values, base.status === "optimal")],
    ]),
    notes: [
      "Each value is the change in weekly profit per TEU, with the whole plan solved again.",
      ...(base.profit === undefined ? [] : [`They start from a profit of ${money(base.profit)}.`]),
    ],
  };
}

function note({ more, fewer }: LineValues, baseIsProven: boolean): string {
  const remark = (side: string, point?: SlotValue): string[] => {
    if (!point || (point.status === "optimal" && baseIsProven)) return [];
    const status = point.status === "optimal" ? "feasible" : point.status;
    return [`${side}: ${caveat({ status }).toLowerCase()}`];
  };
  const remarks = [...remark("More", more), ...remark("Fewer", fewer)];
  return (fewer ? remarks : [...remarks, "No slots to give up"]).join(". ");
}

function finding(lines: readonly LineValues[]): string {
  const ranked = (side: "more" | "fewer"): { line: string; value: number }[] =>
    lines
      .flatMap(({ line, [side]: point }) =>
        point?.value === undefined ? [] : [{ line, value: point.value }],
      )
      .sort((a, b) => b.value - a.value);
  const [dearest] = ranked("more");
  const cheapest = ranked("fewer").at(-1);
  const needed = lines.filter(({ fewer }) => fewer?.status === "infeasible");
  return sentences(
    dearest &&
      (dearest.value > 0
        ? `More slots are worth most on ${dearest.line}: pay up to ${display(dearest.value, "price")} per TEU.`
        : "More slots gain nothing on any line."),
    cheapest &&
      `Slots are cheapest to give up on ${cheapest.line}: ask at least ${display(cheapest.value, "price")}.`,
    needed.length > 0 &&
      `With fewer on ${listed(needed.map(({ line }) => line))}, there is no plan.`,
  );
}
