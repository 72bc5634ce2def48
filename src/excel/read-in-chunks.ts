import { at } from "../common/lists";
import type { Area } from "../input/workbook";
import { withExcel } from "./batch";
import { ExcelError } from "./errors";
import { rangeAt } from "./ranges";

/** About 2 MB of ordinary cells, against the 5 MB that Excel on the web allows a response. */
const CELLS_PER_REQUEST = 60_000;

/** Whole rows of the area at `index`. */
interface Slice extends Area {
  readonly index: number;
}

/** Loads properties of many areas in as few requests as their size allows, and gives their rows. */
export async function readInChunks<Row>(
  areas: readonly Area[],
  properties: string[],
  rowsOf: (range: Excel.Range) => Row[],
): Promise<Row[][]> {
  const grids = areas.map((): Row[][] => []);

  async function read(wanted: readonly Slice[], cellLimit: number): Promise<void> {
    for (const request of packed(wanted, cellLimit)) {
      try {
        await withExcel(async (context) => {
          const ranges = request.map((slice) => rangeAt(context, slice).load(properties));
          await context.sync();
          request.forEach((slice, n) => at(grids, slice.index).push(rowsOf(at(ranges, n))));
        });
      } catch (error) {
        // Long texts can make few cells too many.
        if (!isTooLarge(error) || cellLimit < 1) throw error;
        await read(request, cellLimit / 4);
      }
    }
  }

  await read(
    areas.map((area, index) => ({ ...area, index })),
    CELLS_PER_REQUEST,
  );
  return grids.map((parts) => parts.flat());
}

function isTooLarge(error: unknown): boolean {
  return error instanceof ExcelError && error.code === "ResponsePayloadSizeLimitExceeded";
}

/** Small areas share a request, and a large one is cut between its rows. */
function packed(slices: readonly Slice[], cellLimit: number): Slice[][] {
  const requests: Slice[][] = [];
  let room = 0;
  for (const slice of slices.filter(({ columnCount }) => columnCount > 0)) {
    for (let done = 0; done < slice.rowCount;) {
      if (room < slice.columnCount) {
        requests.push([]);
        room = Math.max(cellLimit, slice.columnCount);
      }
      const rowCount = Math.min(slice.rowCount - done, Math.floor(room / slice.columnCount));
      at(requests, requests.length - 1).push({ ...slice, row: slice.row + done, rowCount });
      room -= rowCount * slice.columnCount;
      done += rowCount;
    }
  }
  return requests;
}
