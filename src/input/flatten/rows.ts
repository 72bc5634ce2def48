import { figure } from "../../common/numbers";
import { cellAt, cellSpot, type Grid, isBlankOrZero, quoted, rowsOf, textOf } from "../grid";
import {
  type Claim,
  claimKey,
  type Header,
  type HeaderFinder,
  headerFinder,
  headerRecogniser,
  isComplete,
} from "./header";
import { rowsJustBelow, warnOfRowBelow } from "./margins";
import { parseNumeral } from "../values/numerals";
import type { ProblemLog } from "../problem-log";
import { LINES, SCENARIOS } from "../vocabulary/schemas";
import type { Cell } from "../workbook";

type RowKind = "data" | "skipped" | "unfinished" | "rearranged header" | "another table";

const PLAIN_TOTAL = /^\s*(grand |sub-? ?)?totals?:?\s*$/i;
/** Also "Total Japan", and "JPTYO Total" as Excel's Subtotal command writes it. */
const ANY_TOTAL =
  /^(grand |sub-? ?)?(totals?|sum|average|summe|gesamt|totaal|totale|合计|合計|总计|總計|小计|小計|합계|итого)(?!\p{L})| total$/iu;

/** The rows under a header that hold data. Undefined, with an error, if they are too many. */
export function dataRows(grid: Grid, header: Header, log: ProblemLog): number[] | undefined {
  const sorter = new RowSorter(grid, header);
  const first = header.claims[0]?.position ?? 0;
  const rows: number[] = [];
  for (const row of rowsOf(grid).filter((candidate) => candidate > header.row)) {
    switch (sorter.kindOf(row)) {
      case "skipped":
        break;
      case "data":
        rows.push(row);
        break;
      case "unfinished": {
        // A heading such as "Northbound", or else a row that was left unfinished.
        const message = `${quoted(sorter.labelsIn(row)[0] ?? null)} has no figures beside it, so its row is skipped. If it is data, fill in the rest of the row.`;
        log.note(cellSpot(grid, row, first), message, "rows with no figures");
        break;
      }
      case "rearranged header": {
        const message = `A second header of ${grid.name} starts here, with other columns than the first. Bring the rows under one header.`;
        log.error(cellSpot(grid, row, first), message);
        return rows;
      }
      case "another table":
        return rows;
    }
    if (rows.length > header.schema.rowLimit) {
      const message = `${grid.name} has more than ${figure(header.schema.rowLimit)} rows, the most that SlotPlan reads. Split it, or leave out what this contract does not touch.`;
      log.error(cellSpot(grid, row, first), message);
      return undefined;
    }
  }
  const below = rowsJustBelow(grid).find(
    (row) => !["skipped", "unfinished"].includes(sorter.kindOf(row)),
  );
  if (below !== undefined && sorter.kindOf(below) === "data" && sorter.labelsIn(below).length > 0) {
    warnOfRowBelow(grid, below, first, log);
  }
  return rows;
}

/** Tells data from blank rows, remarks, totals and headers. When in doubt, a row is data. */
class RowSorter {
  private readonly labels: readonly Claim[];
  private readonly figures: readonly Claim[];
  /** The positions of all the header's cells. */
  private readonly span: readonly number[];
  private readonly ownHeader: HeaderFinder;
  private readonly isAnyHeader = headerRecogniser();

  constructor(
    private readonly grid: Grid,
    private readonly header: Header,
  ) {
    const { claims, ignored, schema } = header;
    this.labels = claims.filter(({ column }) => schema.labels.includes(column));
    this.figures = claims.filter(({ column }) => column.quantity);
    this.span = [...claims.map(({ position }) => position), ...ignored].sort((a, b) => a - b);
    this.ownHeader = headerFinder(schema);
  }

  labelsIn(row: number): Cell[] {
    return this.filled(row, this.labels);
  }

  kindOf(row: number): RowKind {
    const filled = this.filled(row, this.header.claims);
    if (filled.length === 0) return "skipped";
    const labels = this.labelsIn(row);
    const figures = this.filled(row, this.figures);
    const hasFigure = figures.some(isFigure);
    const asHeader = hasFigure || filled.length < 2 ? undefined : this.headerKind(row);
    if (asHeader) return asHeader;
    // A scenario may have any name, and may be a name alone: the base case.
    if (this.header.schema === SCENARIOS) return "data";
    if (this.isTotal(row, labels)) return "skipped";
    const isNamed =
      labels.length > 1 && (labels.length === this.labels.length || figures.length > 0);
    if (hasFigure || isNamed || labels.some((cell) => typeof cell === "object")) return "data";
    return labels.some((cell) => !textOf(cell).includes(" ")) ? "unfinished" : "skipped";
  }

  private filled(row: number, claims: readonly Claim[]): Cell[] {
    const cells = claims.map(({ position }) => cellAt(this.grid, row, position));
    return cells.filter((cell) => !isBlankOrZero(cell));
  }

  private isTotal(row: number, labels: readonly Cell[]): boolean {
    const [first] = labels;
    if (labels.length > 1 && labels.length === this.labels.length) {
      // A line that has a rotation is a line, whatever its name.
      return (
        this.header.schema.name !== LINES.name &&
        typeof first === "string" &&
        PLAIN_TOTAL.test(first)
      );
    }
    const cells = this.span.map((position) => cellAt(this.grid, row, position));
    const leading = cells.find((cell) => !isBlankOrZero(cell)) ?? null;
    return [leading, ...labels].some((cell) => ANY_TOTAL.test(textOf(cell)));
  }

  private headerKind(row: number): RowKind | undefined {
    const again = this.ownHeader.inRow(this.grid, row, this.span);
    if (again && signature(again) === signature(this.header)) return "skipped";
    if (again && again.claims.length > 1 && isComplete(again)) return "rearranged header";
    return this.isAnyHeader(this.grid, row, this.span[0] ?? 0) ? "another table" : undefined;
  }
}

function signature({ claims }: Header): string {
  return claims.map((claim) => `${claim.position} ${claimKey(claim)}`).join();
}

/** Not a unit, a dash or a header such as "Revenue 20". */
function isFigure(cell: Cell): boolean {
  return (
    typeof cell !== "string" || (/\p{Nd}/u.test(cell) && parseNumeral(textOf(cell))?.unit === "")
  );
}
