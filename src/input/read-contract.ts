import type { Contract, Line, Market } from "../contract/contract";
import { ContainerTypes } from "./tables/container-types";
import type { InputTable } from "./tables/input-table";
import { readLines } from "./tables/lines";
import { checkService, checkWeights, warnOfClosedMarkets } from "./review/markets";
import { type MarketContext, portRecogniser, readMarkets } from "./tables/markets";
import { readOffers } from "./tables/offers";
import { hasError, ProblemLog } from "./problem-log";
import type { SettingsReading } from "./read-settings";
import type { FoundTable, Problem } from "./reading";
import { CONTAINER_TYPES, HUBS, LINES, OFFERS, PROPOSALS, WEEKS } from "./vocabulary/schemas";
import { COLUMNS } from "./vocabulary/columns";
import { readHubs } from "./tables/hubs";
import { readProposals } from "./tables/proposals";
import { readWeeks } from "./tables/weeks";
import { Labels } from "./vocabulary/spelling";
import { type CargoTables, TableOpener } from "./tables/table-opener";
import { hasTable, type Tables } from "./find/tables";

interface ContractReading {
  /** Present exactly when no problem is an error. */
  readonly contract?: Contract;
  readonly problems: readonly Problem[];
  readonly found: readonly FoundTable[];
}

/** The pane, each formula and each scenario ask of the same tables, and share one reading. */
const readings = new WeakMap<Tables, Map<string, ContractReading>>();

/** Reads the contract from the standard tables, or from those that the settings name instead. */
export function readContract(tables: Tables, settings: SettingsReading): ContractReading {
  const { linesTable, marketsTable, boundsTable } = settings.settings;
  const names = [linesTable, marketsTable, boundsTable];
  // The error for a missing table points at the cell that names it, so it cannot be shared.
  if (names.some((name) => name !== undefined && !hasTable(tables, name)))
    return readAfresh(tables, settings);

  const byNames = readings.get(tables) ?? new Map<string, ContractReading>();
  const key = JSON.stringify([names, settings.settings.boxes]);
  const reading = byNames.get(key) ?? readAfresh(tables, settings);
  readings.set(tables, byNames.set(key, reading));
  return reading;
}

function readAfresh(tables: Tables, settings: SettingsReading): ContractReading {
  const log = new ProblemLog();
  const opener = new TableOpener(tables, settings, log);
  const types = new ContainerTypes(opener.open("ContainerTypes", CONTAINER_TYPES), log);
  opener.require("Lines");
  opener.require("Markets");
  const linesTable = opener.open("Lines", LINES);
  const ours = opener.openCargo("Markets", "Bounds", types.names);
  const offersTable = opener.open("Offers", OFFERS);
  const theirs = opener.openCargo("PartnerMarkets", "PartnerBounds", types.names);

  const hubsTable = opener.open("Hubs", HUBS);
  const proposalsTable = opener.open("Proposals", PROPOSALS);
  const weeksTable = opener.open("Weeks", WEEKS);
  const ports = new Labels(log);
  const isPort = portRecogniser([ours.rates, theirs.rates]);
  const lines = linesTable ? readLines(linesTable, { ports, log, isPort }) : [];
  const hubs = hubsTable ? readHubs(hubsTable, ports) : [];
  const context = {
    ports,
    types,
    log,
    isAverage: settings.settings.boxes === "average",
    hasCustomers: ours.bounds?.has(COLUMNS.customer) === true,
    hubs: hubs.map(({ port }) => port),
  };
  const offers = linesTable ? readOffers(lines, linesTable, offersTable, log) : [];
  const markets = readCargo(ours, lines, linesTable, context);
  const partnerMarkets = readCargo(theirs, lines, linesTable, context);
  const proposals = proposalsTable ? readProposals(proposalsTable, { lines, offers }, log) : [];
  const weeks = weeksTable ? readWeeks(weeksTable, markets, context) : [];
  const isEmpty =
    ours.rates?.rows.length === 0 || (markets.length === 0 && !hasError(log.problems()));
  if (ours.rates && isEmpty) {
    const message = `${ours.rates.grid.name} has no rates. Add a row for each origin, destination and type.`;
    log.error(ours.rates.headerSpot(), message);
  }

  const problems = log.problems();
  if (hasError(problems)) return { problems, found: opener.found };
  const contract = {
    lines,
    markets,
    offers,
    ...(partnerMarkets.length > 0 && { partnerMarkets }),
    ...(proposals.length > 0 && { proposals }),
    ...(hubs.length > 0 && { hubs }),
    ...(weeks.length > 0 && { weeks }),
  };
  return { contract, problems, found: opener.found };
}

function readCargo(
  { rates, bounds }: CargoTables,
  lines: readonly Line[],
  linesTable: InputTable | undefined,
  context: MarketContext,
): Market[] {
  const markets = readMarkets(rates, bounds, context);
  if (rates && bounds) {
    const cargo = { markets, rates, bounds };
    warnOfClosedMarkets(cargo, context.log);
    // A rotation that could not be read might serve any market.
    const areRoutesKnown = lines.length > 0 && lines.every(({ rotation }) => rotation.length > 0);
    if (areRoutesKnown && context.hubs.length === 0) checkService(cargo, lines, context.log);
    if (linesTable) checkWeights(cargo, lines, linesTable, context.log);
  }
  return markets.map(({ market }) => market);
}
