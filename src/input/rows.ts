import { figure } from "../contract/numbers";
import { cellAt, cellSpot, endRow, type Grid, isBlankOrZero, quoted, textOf } from "./grid";
import { type Claim, claimKey, type Header, headerFinder, isComplete, isHeaderRow } from "./header";
import { rowsJustBelow, warnOfRowBelow } from "./margins";
import { parseNumeral } from "./numerals";
import type { ProblemLog } from "./problem-log";
import { SCENARIOS } from "./schemas";
import type { Cell } from "./workbook";

type RowKind = "data" | "skipped" | "lone word" | "rearranged header" | "another table";

const TOTAL =
  /^(grand |sub-? ?)?(totals?|sum|average|summe|gesamt|totaal|totale|合计|合計|总计|總計|小计|小計|합계|итого)(?!\p{L})| total$/iu;

/** The rows under a header that hold data. Undefined, with an error, if they are too many. */
export function dataRows(grid: Grid, header: Header, log: ProblemLog): number[] | undefined {
  const kindOf = rowClassifier(grid, header);
  const first = header.claims[0]?.position ?? 0;
  const rows: number[] = [];
  for (let row = header.row + 1; row < endRow(grid); row++) {
    const kind = kindOf(row);
    if (kind === "another table") return rows;
    if (kind === "rearranged header") {
      const message = `A second header of ${grid.name} starts here, with other columns than the first. Bring the rows under one header.`;
      log.error(cellSpot(grid, row, first), message);
      return rows;
    }
    if (kind === "lone word") noteLoneWord(grid, header, row, log);
    if (kind === "data" && rows.push(row) > header.schema.rowLimit) {
      const message = `${grid.name} has more than ${figure(header.schema.rowLimit)} rows, the most that SlotPlan reads. Split it, or leave out what this contract does not touch.`;
      log.error(cellSpot(grid, row, first), message);
      return undefined;
    }
  }
  const below = rowsJustBelow(grid).find((row) => !["skipped", "lone word"].includes(kindOf(row)));
  if (below !== undefined && kindOf(below) === "data" && hasLabel(grid, header, below)) {
    warnOfRowBelow(grid, below, first, log);
  }
  return rows;
}

function labelClaims({ claims, schema }: Header): Claim[] {
  return claims.filter(({ column }) => schema.labels.includes(column));
}

function hasLabel(grid: Grid, header: Header, row: number): boolean {
  return labelClaims(header).some(({ position }) => !isBlankOrZero(cellAt(grid, row, position)));
}

/** A lone word is a heading such as "Northbound", or else a row that was left unfinished. */
function noteLoneWord(grid: Grid, header: Header, row: number, log: ProblemLog): void {
  for (const { position } of labelClaims(header)) {
    const cell = cellAt(grid, row, position);
    if (isBlankOrZero(cell)) continue;
    const message = `${quoted(cell)} stands alone in its row, which is skipped. If it is data, fill in the rest of the row.`;
    log.note(cellSpot(grid, row, position), message, "rows with a single word");
  }
}

function holdsFigure(cell: Cell): boolean {
  if (typeof cell === "string") return parseNumeral(textOf(cell)) !== undefined;
  return !isBlankOrZero(cell);
}

function rowClassifier(grid: Grid, header: Header): (row: number) => RowKind {
  const { claims, ignored, schema } = header;
  const labels = labelClaims(header);
  const figures = claims.filter(({ column }) => column.quantity);
  const positions = [...claims.map(({ position }) => position), ...ignored].sort((a, b) => a - b);
  const ownFinder = headerFinder(schema);
  const isHeader = isHeaderRow(grid);
  const signature = (some: Header): string =>
    some.claims.map((claim) => `${claim.position} ${claimKey(claim)}`).join();

  function headerKind(row: number): RowKind | undefined {
    const filled = claims.filter(({ position }) => !isBlankOrZero(cellAt(grid, row, position)));
    if (filled.length < 2) return undefined;
    const again = ownFinder.inRow(grid, row, positions);
    if (again && signature(again) === signature(header)) return "skipped";
    if (again && again.claims.length > 1 && isComplete(again)) return "rearranged header";
    const start = positions[0] ?? 0;
    const wholeRow = Array.from({ length: positions.length + 4 }, (_, step) => start + step);
    return isHeader(row, wholeRow) ? "another table" : undefined;
  }

  return (row) => {
    const cellOf = ({ position }: Claim): Cell => cellAt(grid, row, position);
    if (claims.every((claim) => isBlankOrZero(cellOf(claim)))) return "skipped";
    const named = labels.map(cellOf).filter((cell) => !isBlankOrZero(cell));
    const hasFigure = figures.some((claim) => holdsFigure(cellOf(claim)));
    if (hasFigure && named.length > 1 && named.length === labels.length) return "data";

    const asHeader = hasFigure ? undefined : headerKind(row);
    if (asHeader) return asHeader;
    // A scenario may be a name alone: the base case.
    if (schema === SCENARIOS) return "data";
    if (positions.some((position) => TOTAL.test(textOf(cellAt(grid, row, position))))) {
      if (labels.length === 1 || named.length < labels.length) return "skipped";
    }
    if (hasFigure || named.length > 1 || named.some((cell) => typeof cell === "object"))
      return "data";
    return named.some((cell) => !textOf(cell).includes(" ")) ? "lone word" : "skipped";
  };
}
