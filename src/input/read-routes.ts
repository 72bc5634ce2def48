import { sum } from "../common/lists";
import type { PortPair } from "../contract/passages";
import { listedBriefly } from "../common/phrases";
import { COLUMNS } from "./vocabulary/columns";
import { type Grid, isBlankOrZero, quoted, rangeSpot, textOf } from "./grid";
import { type InputTable, openTable } from "./tables/input-table";
import { type NamedRoute, readCalls, readLineRoutes } from "./tables/line-routes";
import { portRecogniser, readPorts } from "./tables/markets";
import { hasError, ProblemLog } from "./problem-log";
import type { Problem } from "./reading";
import { readSettings } from "./read-settings";
import { columnsIn, LINES, MARKETS, type Schema } from "./vocabulary/schemas";
import { labelKey, Labels } from "./vocabulary/spelling";
import { TableOpener } from "./tables/table-opener";
import type { Tables } from "./find/tables";
import type { Cell } from "./workbook";

export interface RoutesReading {
  /** Present exactly when no problem is an error. */
  readonly routes?: readonly NamedRoute[];
  /** Each pair once, in the order of the markets. Absent where there are no markets. */
  readonly pairs?: readonly PortPair[];
  readonly problems: readonly Problem[];
}

/** A schema of which only some labels are needed. */
function needing(schema: Schema, labels: Schema["labels"]): Schema {
  const optional = columnsIn(schema).filter((column) => !labels.includes(column));
  return { ...schema, labels, required: [], optional };
}

const ROUTES = needing(LINES, LINES.labels);
const PAIRS = needing(MARKETS, [COLUMNS.origin, COLUMNS.destination]);

/** What α needs, and no more: no slots, rates or bounds. With `line`, that line alone. */
export function readRoutes(tables: Tables, line: Cell = null): RoutesReading {
  const log = new ProblemLog();
  const ports = new Labels(log);
  const opener = new TableOpener(tables, readSettings(tables), log);
  opener.require("Lines");
  const [linesGrid, marketsGrid] = [opener.grid("Lines"), opener.grid("Markets")];
  const markets = marketsGrid && openTable(marketsGrid, PAIRS, log);
  const all = linesGrid ? routesIn(linesGrid, markets, ports, log) : [];
  const routes = isBlankOrZero(line) ? all : chosen(all, textOf(line), log);
  const pairs = markets && pairsIn(markets, ports);
  const problems = log.problems();
  return hasError(problems) ? { problems } : { routes, pairs, problems };
}

function routesIn(
  grid: Grid,
  markets: InputTable | undefined,
  ports: Labels,
  log: ProblemLog,
): NamedRoute[] {
  const context = { ports, isPort: portRecogniser([markets]), log };
  const only = grid.rows[0]?.[0];
  if (!grid.corner && sum(grid.rows, (row) => row.length) === 1 && typeof only === "string") {
    const rotation = readCalls(only, rangeSpot(grid), context);
    return rotation ? [{ name: "Line", rotation }] : [];
  }
  const table = openTable(grid, ROUTES, log);
  return table ? readLineRoutes(table, context) : [];
}

function chosen(routes: readonly NamedRoute[], line: string, log: ProblemLog): NamedRoute[] {
  const matching = routes.filter(({ name }) => labelKey(name) === labelKey(line));
  if (matching.length === 0 && routes.length > 0) {
    const names = listedBriefly(
      routes.map(({ name }) => name),
      "or",
      10,
    );
    log.error({ place: "line argument" }, `There is no line ${quoted(line)}. Choose ${names}.`);
  }
  return matching;
}

function pairsIn(table: InputTable, ports: Labels): PortPair[] {
  const pairs = new Map<string, PortPair>();
  for (const row of table.rows) {
    const [origin, destination] = readPorts(table, row, ports);
    if (origin !== undefined && destination !== undefined && origin !== destination) {
      pairs.set(`${origin}\n${destination}`, { origin, destination });
    }
  }
  return [...pairs.values()];
}
