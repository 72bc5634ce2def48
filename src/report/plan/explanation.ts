import { at } from "../../common/lists";
import { roundDown } from "../../common/numbers";
import type { Market } from "../../contract/contract";
import { listed } from "../../common/phrases";
import { plannedMarkets } from "../../contract/terms";
import type { FullLeg } from "../../planning/explanation";
import type { Answer } from "../../answers/answer";
import { customerFields, legFields, limitsMoreThanSpace, MARKET_FIELDS } from "./tables";
import type { TitledTable } from "../comparison/report";
import { boxesFormat } from "../formats";
import { type Field, tableOf } from "../table";

/** Rounded down, so that the figure as it is shown gives a plan. */
export function lowerMin({ min }: Market, short: number): number {
  return roundDown(100 * (min - short)) / 100;
}

/** The detail behind the summary of why there is no plan. A proposal that leaves a Min uncarried has it too. */
export function explanationTables({ case: c, explanation }: Answer): TitledTable[] {
  if (!explanation) return [];
  const markets = plannedMarkets(c);
  const shortfalls = explanation.shortfalls.map(({ market, boxes }) => ({
    market: at(markets, market),
    boxes,
  }));
  const inBoxes = boxesFormat(c.settings);
  const filledBy: Field<FullLeg> = ["Filled by", "text", (leg) => listed(leg.resources)];
  return [
    {
      title: "Markets that fall short of their Min",
      table: tableOf(shortfalls, [
        ...MARKET_FIELDS,
        ["Min (boxes)", inBoxes, ({ market }) => market.min],
        ["Short by", inBoxes, ({ boxes }) => boxes],
        ["Lower Min to", "number", ({ market, boxes }) => lowerMin(market, boxes)],
        ...customerFields(c.contract),
      ]),
    },
    {
      title: "Legs that are full",
      table: tableOf(explanation.fullLegs, [
        ...legFields(c.contract),
        ...(limitsMoreThanSpace(c.contract) ? [filledBy] : []),
      ]),
    },
  ].filter(({ table }) => table.rows.length > 0);
}
