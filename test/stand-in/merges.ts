import { covers, grid, overlap, setCell } from "./book";
import { refuse, type HostObject } from "./protocol";
import { addressOf, type Cells } from "./references";

const MOST_AREAS = 512;

/** Only the first cell keeps its value. */
export function merge({ sheet, block }: Cells): void {
  unmerge({ sheet, block });
  if (block.rowCount * block.columnCount === 1) return;
  sheet.merges.push(block);
  grid(block, (row, column) => {
    if (row > block.row || column > block.column) setCell(sheet, row, column, undefined);
  });
}

export function unmerge({ sheet, block }: Cells): void {
  sheet.merges = sheet.merges.filter((merged) => !overlap(merged, block));
}

/** Those that begin in the range. Their joint address gives only the first cell of each. */
export function mergedAreas(
  { sheet, block }: Cells,
  rangeOf: (cells: Cells) => HostObject,
): HostObject | null {
  const merges = sheet.merges.filter(({ row, column }) => covers(block, row, column));
  if (merges.length === 0) return null;
  if (merges.length > MOST_AREAS) refuse("GeneralException", "There are too many merged areas.");
  const items = () => merges.map((merged) => rangeOf({ sheet, block: merged }));
  const corners = merges.map((merged) => ({ ...merged, rowCount: 1, columnCount: 1 }));
  return {
    type: "RangeAreas",
    get: {
      Address: () => corners.map((corner) => addressOf({ sheet, block: corner })).join(),
      Areas: () => ({ type: "RangeCollection", items }),
    },
    call: { _KeepReference: () => undefined },
  };
}
