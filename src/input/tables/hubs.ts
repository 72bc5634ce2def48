import type { Hub } from "../../contract/contract";
import { COLUMNS } from "../vocabulary/columns";
import type { InputTable } from "./input-table";
import type { Labels } from "../vocabulary/spelling";

export function readHubs(table: InputTable, ports: Labels): Hub[] {
  return table.rows.flatMap((row) => {
    const text = table.label(row, COLUMNS.hub);
    const cost = table.number(row, COLUMNS.hubCost) ?? 0;
    const days = table.number(row, COLUMNS.hubDays) ?? 0;
    if (text === undefined) return [];
    return [{ port: ports.labelFor(text, () => table.spot(row, COLUMNS.hub)), cost, days }];
  });
}
