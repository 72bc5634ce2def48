import { at } from "../common/lists";
import { blockAddress } from "../input/addresses";
import type { NamedBlock, Sheet } from "../report/sheet";
import { list, SPREADSHEET, tag } from "./write-xml";

type ExcelTable = Required<NamedBlock>;

export function tablesOf({ names = [] }: Sheet): ExcelTable[] {
  return names.filter((named): named is ExcelTable => named.table !== undefined);
}

/** Excel calls the file damaged unless each column is named exactly as its header cell reads. */
export function tableXml({ table, block }: ExcelTable, id: number, { rows }: Sheet): string {
  const headers = at(rows, block.row).slice(block.column, block.column + block.columnCount);
  const columns = headers.map((name, index) => {
    if (typeof name !== "string" || name === "") throw new Error(`${table} lacks a header`);
    return tag("tableColumn", { id: index + 1, name });
  });
  const ref = blockAddress(block);
  return tag(
    "table",
    { xmlns: SPREADSHEET, id, name: table, displayName: table, ref, totalsRowShown: false },
    list("tableColumns", columns),
  );
}
