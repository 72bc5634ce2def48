import { legEnds, marketLabel } from "../../contract/labels";
import { at } from "../../common/lists";
import { figure } from "../../common/numbers";
import { listed } from "../../common/phrases";
import { plannedMarkets } from "../../contract/terms";
import type { Problem } from "../../input/reading";
import type { Answer } from "../../answers/answer";
import type { Value } from "../sheet";
import { boxCount } from "../formats";
import { lowerMin } from "./explanation";
import { verdict } from "./summary";

/**
 * What =SLOTPLAN.CHECK spills: a row of kind, place and message for all that is wrong, else OK.
 * There is no answer where the input has an error.
 */
export function checkRows(problems: readonly Problem[], answer?: Answer): Value[][] {
  const rows = [
    ...(answer && !answer.outcome.plan ? [[answer.outcome.status, "Plan", verdict(answer)]] : []),
    ...(answer ? explanationRows(answer) : []),
    ...problems.map(({ severity, place, message }) => [severity, place, message]),
    ...(answer?.outcome.warnings ?? []).map((warning) => ["warning", "Plan", warning]),
  ];
  if (rows.length === 0) return [["OK"]];
  return rows.every(([kind]) => kind === "note") ? [["OK", "", ""], ...rows] : rows;
}

function explanationRows(answer: Answer): string[][] {
  const { shortfalls = [], fullLegs = [] } = answer.explanation ?? {};
  const markets = plannedMarkets(answer.case);
  return [
    ...shortfalls.map(({ market: index, boxes }) => {
      const market = at(markets, index);
      const short = `${boxCount(boxes)} short of Min (${figure(market.min)})`;
      const remedy = `Lower Min to ${figure(lowerMin(market, boxes))}`;
      return ["shortfall", marketLabel(market), `${short}. ${remedy}.`];
    }),
    ...fullLegs.map(({ line: index, leg, resources }) => {
      const line = at(answer.case.contract.lines, index);
      const place = `${line.name}, ${legEnds(line, leg).join(" → ")}`;
      return ["full leg", place, `It has no ${listed(resources)} to spare.`];
    }),
  ];
}
