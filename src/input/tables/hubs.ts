import type { Hub, Line } from "../../contract/contract";
import type { Row } from "../flatten/flatten";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import { didYouMean } from "../vocabulary/spelling";
import type { InputTable } from "./input-table";
import type { Ports } from "./ports";

export function readHubs(
  table: InputTable,
  lines: readonly Line[],
  ports: Ports,
  log: ProblemLog,
): Hub[] {
  const called = new Set(lines.flatMap(({ rotation }) => rotation));
  const areCallsKnown = lines.length > 0 && lines.every(({ rotation }) => rotation.length > 0);
  const firstRows = new Map<string, Row>();
  return table.rows.flatMap((row) => {
    const port = ports.inCell(table, row, COLUMNS.hub);
    const cost = table.number(row, COLUMNS.hubCost) ?? 0;
    const days = table.number(row, COLUMNS.hubDays) ?? 0;
    if (port === undefined) return [];
    const [first, spot] = [firstRows.get(port), table.spot(row, COLUMNS.hub)];
    if (first) {
      const message = `The hub ${port} is also in ${table.spot(first, COLUMNS.hub).place}. Delete one of the rows.`;
      log.error(spot, message, "hubs given twice");
      return [];
    }
    if (areCallsKnown && !called.has(port)) {
      const message = `The hub ${quoted(port)} is in no rotation, so no box changes ship there.${didYouMean(port, called)}`;
      log.warning(spot, message, "hubs that are in no rotation");
    }
    firstRows.set(port, row);
    return [{ port, cost, days }];
  });
}
