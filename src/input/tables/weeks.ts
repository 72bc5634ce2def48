import type { Market, Week } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import { COLUMNS } from "../vocabulary/columns";
import { textOf } from "../grid";
import type { InputTable } from "./input-table";
import { type MarketContext, marketId, readKey } from "./markets";

export function readWeeks(
  table: InputTable,
  markets: readonly Market[],
  context: MarketContext,
): Week[] {
  const indexes = new Map(markets.map((market, index) => [marketId(market), index]));
  const weeks = new Map<string, number[]>();
  for (const row of table.rows) {
    const key = readKey(table, row, context);
    if (!key) continue;
    const market = indexes.get(marketId(key));
    if (market === undefined) {
      const message = `${marketLabel(key)} is not in Markets, so its boxes are left out.`;
      context.log.warning(table.spot(row, COLUMNS.origin), message, "weeks of unknown markets");
      continue;
    }
    const name = textOf(table.cell(row, COLUMNS.week));
    const boxes = weeks.get(name) ?? markets.map(() => 0);
    boxes[market] = table.number(row, COLUMNS.boxes) ?? 0;
    weeks.set(name, boxes);
  }
  return [...weeks].map(([name, boxes]) => ({ name, boxes }));
}
