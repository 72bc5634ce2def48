import { listedBriefly } from "../../common/phrases";
import { isBlankOrZero, quoted, rangeSpot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
import { COLUMNS } from "../vocabulary/columns";
import type { Schema } from "../vocabulary/schemas";
import type { Header } from "./header";
import { IN_ALIASES } from "./header-checks";
import type { View } from "./view";

/** A matrix or a pivot table shows what it is in its first rows. */
const ROWS_SEARCHED = 60;
const CORNER = /^(pol|origin|from|o)\s*[\\/|→>↓-]+\s*(pod|dest|destination|to|d)\W*$/i;
const COMPACT_PIVOT =
  /^(row labels|zeilenbeschriftungen|étiquettes de lignes|etiquetas de fila|行标签|列標籤|行ラベル|행 레이블)$/i;

/** Refuses a table whose header cannot be mended, as what it is. Says whether it did. */
export function refuseOtherShape(
  view: View,
  schema: Schema,
  header: Header | undefined,
  log: ProblemLog,
): boolean {
  const { name } = view.grid;
  const has = (column: typeof COLUMNS.origin): boolean =>
    header?.claims.some((claim) => claim.column === column && claim.half === undefined) === true;
  if (!schema.labels.includes(COLUMNS.origin) || (has(COLUMNS.origin) && has(COLUMNS.destination)))
    return false;

  const end = Math.min(view.endRow, view.range.row + ROWS_SEARCHED);
  for (let row = view.range.row; row < end; row++) {
    const words = view
      .columnsOf(row)
      .filter(
        (column) => !isBlankOrZero(view.cell(row, column)) && !isFigure(view.cell(row, column)),
      );
    const find = (pattern: RegExp): number | undefined =>
      words.find((column) => pattern.test(textOf(view.cell(row, column))));
    const pivot = find(COMPACT_PIVOT);
    if (pivot !== undefined) {
      const message = `${name} is a pivot table in compact form, with origins, destinations and types in one column. Choose Design > Report Layout > Show in Tabular Form.`;
      log.error(view.spot(row, pivot), message);
      return true;
    }
    const corner = words.length > 2 ? find(CORNER) : undefined;
    const first =
      corner !== undefined && isMatrixBelow(view, row, corner)
        ? corner
        : portsAcross(view, row, words);
    if (first !== undefined) {
      const columns = listedBriefly(
        [...schema.labels, ...schema.required].map((column) => column.name),
      );
      const message = `${name} is an origin-by-destination matrix: ports run across this row, from ${quoted(view.cell(row, first))} on. SlotPlan needs a list with a row per market, under ${columns}. Data > From Table/Range > Unpivot Columns makes one.`;
      log.error(view.spot(row, first), message);
      return true;
    }
  }
  return false;
}

/** "POL / POD" may also head a column of port pairs, whose neighbours are then known columns. */
function isMatrixBelow(view: View, row: number, corner: number): boolean {
  return !/[-–>→/]/.test(textOf(view.cell(row + 1, corner)));
}

/** The first of two or more headings that also stand down the side, and have figures under them. */
function portsAcross(view: View, row: number, words: readonly number[]): number | undefined {
  const below = Array.from({ length: ROWS_SEARCHED }, (_, step) => row + 1 + step);
  const side = view.columnsOf(row + 1).slice(0, 4);
  const labels = new Set(
    below.flatMap((other) => side.map((column) => textOf(view.cell(other, column)))),
  );
  const ports = words.filter((column) => {
    const under = below
      .map((other) => view.cell(other, column))
      .find((cell) => /[\p{L}\p{N}]/u.test(textOf(cell)));
    return (
      labels.has(textOf(view.cell(row, column))) &&
      isFigure(under ?? null) &&
      !side.slice(0, 1).includes(column)
    );
  });
  return ports.length > 1 ? ports[0] : undefined;
}

export function refuseMissingHeader(
  view: View,
  schema: Schema,
  guessed: Header | undefined,
  log: ProblemLog,
): void {
  const { grid } = view;
  const names = listedBriefly([...schema.labels, ...schema.required].map(({ name }) => name));
  const notOurs = `If this ${grid.source?.kind ?? "range"} is not meant for SlotPlan, rename it.`;
  if (guessed) {
    const texts = listedBriefly(guessed.headings.map(({ text }) => quoted(text)));
    const message = `SlotPlan does not know the headers of ${grid.name}: ${texts}. Say which are ${names} ${IN_ALIASES}. ${notOurs}`;
    log.error(view.spot(guessed.bottom, guessed.headings[0]?.position ?? 0), message);
    return;
  }
  const remedy = grid.corner
    ? `Add that row above the data. ${notOurs}`
    : `Include that row in the range. For an Excel table, write ${grid.name}[#All].`;
  log.error(rangeSpot(grid), `${grid.name} has no header row with ${names}. ${remedy}`);
}
