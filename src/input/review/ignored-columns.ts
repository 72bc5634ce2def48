import { listedBriefly } from "../../common/phrases";
import { cellAt, cellSpot, quoted, textOf } from "../grid";
import { headerReader } from "../vocabulary/header-words";
import type { InputTable } from "../tables/input-table";
import { type ProblemLog } from "../problem-log";
import { CONTRACT_SCHEMAS } from "../vocabulary/schemas";
import { nameKey, slipsBetween } from "../vocabulary/spelling";

/**
 * Unknown columns are ignored, but not in silence where the planner may think that they count.
 * `sibling` is a table that may share its header row, as Bounds does inside Markets.
 */
export function reportIgnoredColumns(
  table: InputTable,
  log: ProblemLog,
  sibling?: InputTable,
): void {
  const { grid, header } = table;
  const shared =
    sibling && headerTexts(sibling) === headerTexts(table) ? sibling.header.claims : [];
  const readers = CONTRACT_SCHEMAS.filter(({ name }) => name !== header.schema.name).map(
    (schema) => ({ home: schema.name, meaningOf: headerReader(schema) }),
  );
  const absent = header.schema.optional.filter((column) => !table.has(column));
  const withNumbers: number[] = [];

  for (const position of header.ignored) {
    if (shared.some((claim) => claim.position === position)) continue;
    const cell = cellAt(grid, header.row, position);
    const spot = cellSpot(grid, header.row, position);
    const misspelt = absent.find(({ name }) => isSlipFor(textOf(cell), name));
    const home = readers.find(({ meaningOf }) => {
      const column = meaningOf(cell)?.column;
      return column !== undefined && !table.has(column);
    })?.home;
    if (misspelt) {
      const message = `The column ${quoted(cell)} is ignored. If it is ${misspelt.name}, rename it.`;
      log.warning(spot, message, "ignored columns");
    } else if (home !== undefined) {
      const message = `The column ${quoted(cell)} is ignored: SlotPlan reads it from ${home}, not from ${grid.name}. Move it there, or rename it.`;
      log.warning(spot, message, "ignored columns");
    } else if (
      table.indexes.some(
        (row) =>
          typeof cellAt(grid, row, position) === "number" && cellAt(grid, row, position) !== 0,
      )
    ) {
      withNumbers.push(position);
    }
  }

  const [first] = withNumbers;
  if (first === undefined) return;
  const names = withNumbers.map((position) => quoted(cellAt(grid, header.row, position)));
  log.note(
    cellSpot(grid, header.row, first),
    `SlotPlan does not use ${listedBriefly(names)} in ${grid.name}.`,
  );
}

function headerTexts({ grid, header }: InputTable): string {
  return JSON.stringify(grid.rows[header.row]);
}

function isSlipFor(text: string, name: string): boolean {
  const [typed, meant] = [nameKey(text), nameKey(name)];
  const allowed = meant.length < 8 ? 1 : 2;
  return Math.abs(typed.length - meant.length) <= allowed && slipsBetween(typed, meant) <= allowed;
}
