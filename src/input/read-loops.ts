import { sum } from "../common/lists";
import { listedBriefly } from "../common/phrases";
import type { PortPair } from "../contract/passages";
import type { Tables } from "./find/tables";
import { isBlankOrZero, quoted, rangeSpot, textOf } from "./grid";
import { hasError, ProblemLog } from "./problem-log";
import { readSettings } from "./read-settings";
import type { Problem } from "./reading";
import type { InputTable } from "./tables/input-table";
import { type NamedLoop, readCalls, loopsIn, type LoopContext } from "./tables/loops";
import { Ports } from "./tables/ports";
import { TableOpener } from "./tables/table-opener";
import { COLUMNS } from "./vocabulary/columns";
import { columnsIn, LINES, MARKETS, type Schema } from "./vocabulary/schemas";
import { labelKey } from "./vocabulary/spelling";
import type { Cell } from "./workbook";

export interface LoopsReading {
  /** Present exactly when no problem is an error. */
  readonly loops?: readonly NamedLoop[];
  /** Each pair once, in the order of the markets. Absent where there are no markets. */
  readonly pairs?: readonly PortPair[];
  readonly problems: readonly Problem[];
}

/** A schema of which only some labels are needed. */
function needing(schema: Schema, labels: Schema["labels"]): Schema {
  const optional = columnsIn(schema).filter((column) => !labels.includes(column));
  return { ...schema, labels, required: [], optional };
}

const LOOPS = needing(LINES, LINES.labels);
const PAIRS = needing(MARKETS, [COLUMNS.origin, COLUMNS.destination]);

/** What α needs, and no more: no slots, rates or bounds. With `line`, that line alone. */
export function readLoops(tables: Tables, line: Cell = null): LoopsReading {
  const log = new ProblemLog();
  const opener = new TableOpener(tables, log, readSettings(tables));
  opener.require("Lines");
  const markets = opener.open("Markets", PAIRS);
  const ports = new Ports([markets], opener.aliases, log);
  const all = namedLoops(opener, { ports, log });
  const loops = isBlankOrZero(line) ? all : chosen(all, textOf(line), log);
  const pairs = markets && pairsIn(markets, ports);
  const problems = log.problems();
  return hasError(problems) ? { problems } : { loops, pairs, problems };
}

function namedLoops(opener: TableOpener, context: LoopContext): NamedLoop[] {
  const grid = opener.grid("Lines");
  const only = grid?.rows[0]?.[0];
  if (
    grid &&
    !grid.corner &&
    sum(grid.rows, (row) => row.length) === 1 &&
    typeof only === "string"
  ) {
    const rotation = readCalls([{ cell: only, spot: rangeSpot(grid) }], context);
    return rotation ? [{ name: "Line", rotation }] : [];
  }
  const table = opener.open("Lines", LOOPS);
  return table ? loopsIn(table, context) : [];
}

function chosen(loops: readonly NamedLoop[], line: string, log: ProblemLog): NamedLoop[] {
  const matching = loops.filter(({ name }) => labelKey(name) === labelKey(line));
  if (matching.length === 0 && loops.length > 0) {
    const names = listedBriefly(
      loops.map(({ name }) => name),
      "or",
      10,
    );
    log.error({ place: "line argument" }, `There is no line ${quoted(line)}. Choose ${names}.`);
  }
  return matching;
}

function pairsIn(table: InputTable, ports: Ports): PortPair[] {
  const pairs = new Map<string, PortPair>();
  for (const row of table.rows) {
    const [origin, destination] = [COLUMNS.origin, COLUMNS.destination].map((column) =>
      ports.inCell(table, row, column),
    );
    if (origin !== undefined && destination !== undefined && origin !== destination) {
      pairs.set(`${origin}\n${destination}`, { origin, destination });
    }
  }
  return [...pairs.values()];
}
