import { figure } from "../../common/numbers";
import type { Market, Week } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import type { Row } from "../flatten/flatten";
import { LIMITS } from "../limits";
import { COLUMNS } from "../vocabulary/columns";
import { Labels } from "../vocabulary/spelling";
import type { InputTable } from "./input-table";
import { refuseSharedBound } from "./keyed-rows";
import { type MarketContext, MarketIndex, presenceOf, readKey } from "./market-keys";
import { boxesIn } from "./markets";

/** In the order in which they first occur. A market with no row in a week has no boxes then. */
export function readWeeks(
  table: InputTable,
  markets: readonly Market[],
  context: MarketContext,
): Week[] {
  const { log } = context;
  const index = new MarketIndex<{ key: Market; position: number }>();
  markets.forEach((key, position) => index.add({ key, position }));
  const names = new Labels(log);
  const weeks = new Map<string, { boxes: number[]; rows: Map<number, Row> }>();

  for (const row of table.rows) {
    if (presenceOf(table, row) === "left out") continue;
    const [key, typed] = [readKey(table, row, context), weekIn(table, row)];
    const boxes = boxesIn(table, row, COLUMNS.boxes, key, context) ?? 0;
    if (!key || typed === undefined) continue;
    const name = names.labelFor(typed, () => table.spot(row, COLUMNS.week));
    if (!weeks.has(name) && weeks.size === LIMITS.weeks) {
      const message = `${table.grid.name} has more than ${figure(LIMITS.weeks)} weeks, the most that SlotPlan reads. Give all rows of a week one label, and leave out the oldest.`;
      log.error(table.spot(row, COLUMNS.week), message);
      return [];
    }
    const week = weeks.get(name) ?? { boxes: markets.map(() => 0), rows: new Map<number, Row>() };
    weeks.set(name, week);
    const matches = index.find(key, table);
    const [match] = matches;
    const first = match && week.rows.get(match.position);
    if (!match) {
      const message = (): string =>
        `${marketLabel(key)} is not in Markets, so the back-test leaves its boxes out. Add it there, or check its spelling.`;
      if (boxes > 0)
        log.warning(table.spot(row, COLUMNS.origin), message, "rows of Weeks with no market");
    } else if (matches.length > 1) {
      refuseSharedBound(table, { key, row }, matches, log);
    } else if (first) {
      const message = (): string =>
        `${marketLabel(match.key)} has boxes for ${name} in ${table.spot(first, COLUMNS.boxes).place} too. Add them up in one row.`;
      log.error(table.spot(row, COLUMNS.boxes), message, "weeks given twice");
    } else {
      week.rows.set(match.position, row);
      week.boxes[match.position] = boxes;
    }
  }
  return [...weeks].map(([name, { boxes }]) => ({ name, boxes }));
}

function weekIn(table: InputTable, row: Row): string | undefined {
  const cell = table.cell(row, COLUMNS.week);
  return typeof cell === "object" && cell?.kind === "date"
    ? cell.text
    : table.label(row, COLUMNS.week);
}
