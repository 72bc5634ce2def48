import { at } from "../../common/lists";
import { listed } from "../../common/phrases";
import { plannedMarkets } from "../../contract/terms";
import type { FullLeg } from "../../planning/explanation";
import type { Answer } from "../../answers/answer";
import { legFields, limitsMoreThanSpace, MARKET_FIELDS } from "./tables";
import type { TitledTable } from "../comparison/report";
import { type Field, tableOf } from "../table";

/** The detail behind the summary of why there is no plan. Empty where there is a plan. */
export function explanationTables({ case: c, explanation }: Answer): TitledTable[] {
  if (!explanation) return [];
  const markets = plannedMarkets(c);
  const shortfalls = explanation.shortfalls.map(({ market, boxes }) => ({
    market: at(markets, market),
    boxes,
  }));
  const filledBy: Field<FullLeg> = ["Filled by", "text", (leg) => listed(leg.resources)];
  return [
    {
      title: "Markets that fall short of their Min",
      table: tableOf(shortfalls, [
        ...MARKET_FIELDS,
        ["Min (boxes)", "number", ({ market }) => market.min],
        ["Short by", "number", ({ boxes }) => boxes],
        ["Lower Min to", "number", ({ market, boxes }) => market.min - boxes],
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
