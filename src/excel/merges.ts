// Asking Excel for merged cells may empty the undo list, so an edit must not lead to it. The answer
// is kept, and moved along when rows or columns are inserted or deleted.
import { parseBlock } from "../input/addresses";
import type { Area, Block } from "../input/workbook";
import { withExcel } from "./batch";
import { throwUnlessRefusal } from "./errors";
import { ACROSS, blockOf, DOWN, POSITION, rangeAt, withoutSheet } from "./ranges";

/** Excel fails on a range that has more. */
const MOST_MERGES = 512;

const AREA_FIELDS = POSITION.map((field) => `areas/items/${field}`).join();

/** By the id of the sheet. Undefined where Excel has refused to say. */
const known = new Map<string, Block[] | undefined>();

/** The next read asks Excel again. For Solve and Refresh, which write anyway. */
export function forgetMerges(): void {
  known.clear();
}

/** Excel is asked about a sheet when a table is first seen there, and not again until it is forgotten. */
export async function readMerges(
  areas: readonly Area[],
  sheets: readonly { id: string; name: string; used?: Area }[],
): Promise<Block[][] | undefined> {
  const wanted = sheets.filter(({ name }) => areas.some(({ sheet }) => sheet === name));
  const unseen = wanted.filter(({ id }) => !known.has(id));
  // The whole of each sheet, since a merge is found by its first cell, and tables grow.
  const found = await mergesIn(unseen.flatMap(({ used }) => used ?? [])).catch(throwUnlessRefusal);
  for (const { id, name } of unseen) {
    known.set(id, found?.filter(({ sheet }) => sheet === name).map(withoutSheet));
  }
  if (wanted.some(({ id }) => !known.get(id))) return undefined;
  return areas.map((area) =>
    wanted
      .filter(({ name }) => name === area.sheet)
      .flatMap(({ id }) => known.get(id) ?? [])
      .filter((merged) => overlaps(merged, area)),
  );
}

async function mergesIn(areas: readonly Area[]): Promise<Area[]> {
  const [first] = areas;
  if (!first) return [];
  try {
    return await withExcel((context) => askFor(context, areas));
  } catch (error) {
    throwUnlessRefusal(error);
    const isSmall = first.rowCount * first.columnCount <= 2 * MOST_MERGES;
    if (areas.length === 1 && isSmall) throw error;
    const merges: Area[][] = [];
    for (const part of areas.length > 1 ? areas : halves(first))
      merges.push(await mergesIn([part]));
    return [...new Map(merges.flat().map((area) => [JSON.stringify(area), area])).values()];
  }
}

async function askFor(context: Excel.RequestContext, areas: readonly Area[]): Promise<Area[]> {
  const asked = areas.map((area) => ({
    sheet: area.sheet,
    merged: rangeAt(context, area).getMergedAreasOrNullObject().load(AREA_FIELDS),
  }));
  await context.sync();
  return asked.flatMap(({ sheet, merged }) =>
    merged.isNullObject ? [] : merged.areas.items.map((range) => ({ sheet, ...blockOf(range) })),
  );
}

function halves(area: Area): Area[] {
  const [start, count] = area.rowCount >= area.columnCount ? DOWN : ACROSS;
  const half = Math.floor(area[count] / 2);
  return [
    { ...area, [count]: half },
    { ...area, [start]: area[start] + half, [count]: area[count] - half },
  ];
}

const SHIFTS: Partial<Record<string, readonly [typeof DOWN | typeof ACROSS, 1 | -1]>> = {
  RowInserted: [DOWN, 1],
  RowDeleted: [DOWN, -1],
  ColumnInserted: [ACROSS, 1],
  ColumnDeleted: [ACROSS, -1],
};

/** Keeps the known merges where Excel has them, after a change to a sheet. */
export function followChange(change: Excel.WorksheetChangedEventArgs): void {
  const { worksheetId, changeType, address } = change;
  const merges = known.get(worksheetId);
  if (!merges?.length || changeType === "RangeEdited") return;
  const [shift, block] = [SHIFTS[changeType], parseBlock(address)];
  if (!shift || !block) {
    // Where they have gone is unknown, and a wrong reading is worse than a lost Undo.
    known.delete(worksheetId);
    return;
  }
  const [[start, count], sign] = shift;
  const moved = (edge: number): number => Math.max(block[start], edge + sign * block[count]);
  const shifted = merges.map((merged) => {
    const [from, to] = [merged[start], merged[start] + merged[count]];
    const first = from >= block[start] ? moved(from) : from;
    return { ...merged, [start]: first, [count]: (to > block[start] ? moved(to) : to) - first };
  });
  known.set(
    worksheetId,
    shifted.filter(({ rowCount, columnCount }) => rowCount * columnCount > 1),
  );
}

function overlaps(one: Block, other: Block): boolean {
  return [DOWN, ACROSS].every(
    ([start, count]) =>
      one[start] < other[start] + other[count] && other[start] < one[start] + one[count],
  );
}
