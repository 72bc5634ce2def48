import type { Answer } from "../../answers/answer";
import { at } from "../../common/lists";
import { significant, tidy } from "../../common/numbers";
import { marketLabel } from "../../contract/labels";
import { plannedMarkets } from "../../contract/terms";
import { boxesFormat } from "../formats";
import { type Table, tableOf } from "../table";

/** The markets that carry more or fewer boxes than today, the largest change first. */
export function cargoChangesTable({ case: planned, account }: Answer): Table {
  const markets = plannedMarkets(planned);
  const boxes = boxesFormat(planned.settings);
  const changes = (account?.changes ?? []).map((change) => ({
    ...change,
    market: at(markets, change.market),
  }));
  return tableOf(changes, [
    ["Market", "text", ({ market }) => marketLabel(market)],
    ["Margin a week", "difference", ({ margin }) => margin],
    ["Today (boxes)", boxes, ({ before }) => before],
    ["Plan (boxes)", boxes, ({ after }) => after],
    ["Change (boxes)", boxes, ({ before, after }) => tidy(after - before)],
    ["Margin per box", "number", ({ market }) => significant(market.revenue - market.cost)],
  ]);
}
