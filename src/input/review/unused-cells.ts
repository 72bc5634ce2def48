import type { Contract } from "../../contract/contract";
import { contains } from "../addresses";
import { straysIn } from "../find/strays";
import type { Tables } from "../find/tables";
import type { FlatTable } from "../flatten/flatten";
import { type Grid, quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { type Aliases, isIgnored } from "../vocabulary/aliases";
import { labelKey } from "../vocabulary/spelling";
import { statementsIn } from "../vocabulary/statements";
import { SWITCHED_OFF } from "../vocabulary/words";

/** Names the rows of words among and under a table's data. */
export function reportRemarks({ remarks }: FlatTable, log: ProblemLog): void {
  for (const { text, stands, ...spot } of remarks) {
    if (stands === "above" || statementsIn(text).some(({ isPlain }) => isPlain)) continue;
    if (stands === "among" && SWITCHED_OFF.test(text)) {
      const message = `${quoted(text)} is taken for a heading, and the rows under it are planned like any others. If they should not be, move them to another sheet.`;
      log.warning(spot, message, "headings of rows that may not count");
    } else {
      const message = `${quoted(text)} has no figures beside it, so its row is skipped as a remark. If it is data, fill in the rest of the row.`;
      log.note(spot, message, "rows with no figures");
    }
  }
}

/** Names the figures that no table took: on a table's own sheet or range, and on other sheets. */
export function reportStrays(
  tables: Tables,
  read: readonly FlatTable[],
  contract: Pick<Contract, "lines" | "markets">,
  aliases: Aliases,
  log: ProblemLog,
): void {
  const grids = new Set(read.map(({ view }) => view.grid));
  const inside = [...grids].flatMap((grid) => straysIn(grid, takenIn(grid, read, tables)));
  const warned = log
    .problems()
    .flatMap(({ severity, area }) => (severity !== "note" && area ? [area] : []));
  const isKnown = labelRecogniser(contract);
  const present = new Set(tables.grids.map(({ name }) => name));
  for (const { resembles, labels, isOneRow, ...spot } of [...inside, ...tables.strays]) {
    const { area } = spot;
    // Data that goes on just outside a range has a warning of its own.
    const isNamed =
      area &&
      warned.some((cell) => cell.sheet === area.sheet && contains(area, cell.row, cell.column));
    if (isNamed || isIgnored(aliases.find(area?.sheet ?? "", "Sheet"))) continue;
    if (resembles === undefined) {
      const message = `These figures are in no table, and are not used. If they belong to one, bring them under its header.`;
      log[isOneRow ? "note" : "warning"](spot, message, "blocks of figures that are not used");
    } else if (
      labels.length > 0 &&
      labels.every(isKnown) &&
      ["Lines", "Markets", "Bounds"].includes(resembles)
    ) {
      const message = `This block has the header of ${resembles}, and rows that are already there. It is not used. To plan with it instead, give it a name and put that in the setting ${resembles}.`;
      log.note(spot, message, "copies of a table");
    } else {
      const remedy = present.has(resembles)
        ? `move its rows into ${resembles}`
        : `name it ${resembles}`;
      const message = `This block has the header of ${resembles}, but is not used. If it should be, ${remedy}. If not, add a row to Aliases: Sheet, ${spot.area?.sheet ?? "its sheet"}, Ignore.`;
      log[resembles === "Weeks" || resembles === "Proposals" ? "note" : "warning"](
        spot,
        message,
        "tables that are not used",
      );
    }
  }
}

/** Tells the cells of a grid that a table accounts for: its own, or another on the same sheet. */
function takenIn(
  grid: Grid,
  read: readonly FlatTable[],
  { grids }: Tables,
): (row: number, column: number) => boolean {
  const { corner } = grid;
  const tests = read.flatMap((table) => {
    const other = table.view.grid;
    if (other === grid) return [takenBy(table)];
    if (!corner || other.corner?.sheet !== corner.sheet) return [];
    const [down, across, isTaken] = [
      corner.row - other.corner.row,
      corner.column - other.corner.column,
      takenBy(table),
    ];
    return [(row: number, column: number): boolean => isTaken(row + down, column + across)];
  });
  // Settings and the like are read apart.
  for (const other of grids.filter(
    (candidate) => !read.some(({ view }) => view.grid === candidate),
  )) {
    if (!corner || other.corner?.sheet !== corner.sheet || other.source?.kind === "sheet") continue;
    const [down, across] = [corner.row - other.corner.row, corner.column - other.corner.column];
    tests.push((row, column) => contains(other.range, row + down, column + across));
  }
  return (row, column) => tests.some((isTaken) => isTaken(row, column));
}

function takenBy({ view, header, body }: FlatTable): (row: number, column: number) => boolean {
  const headed = new Set(header.headings.map(({ position }) => position));
  return (inGrid, across) => {
    const [row, column] = view.isAcross ? [across, inGrid] : [inGrid, across];
    return row >= header.top && row < body.end && headed.has(column);
  };
}

/** Tells the lines and port pairs that the contract has. */
function labelRecogniser({
  lines,
  markets,
}: Pick<Contract, "lines" | "markets">): (labels: readonly string[]) => boolean {
  let known: Set<string> | undefined;
  return (labels) => {
    known ??= new Set(
      [
        ...new Set([
          ...lines.map(({ name }) => name),
          ...markets.map(({ origin, destination }) => `${origin}>${destination}`),
        ]),
      ].map(labelKey),
    );
    return known.has(labelKey(labels.join(">")));
  };
}
