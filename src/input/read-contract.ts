import type { Contract } from "../contract/contract";
import type { UnknownLabel } from "./account";
import { hasTable, type Tables } from "./find/tables";
import { isComplete } from "./flatten/header";
import { hasError, ProblemLog } from "./problem-log";
import type { SettingsReading } from "./read-settings";
import type { FoundTable, Problem } from "./reading";
import { accountOf } from "./review/found";
import type { Cargo } from "./review/markets";
import { aliasedLabels, type Draft, reviewCells, reviewContract } from "./review/review";
import { warnOfNoTerms } from "./review/terms";
import { ContainerTypes } from "./tables/container-types";
import { readHubs } from "./tables/hubs";
import { readLines } from "./tables/lines";
import type { MarketContext } from "./tables/market-keys";
import { readMarkets } from "./tables/markets";
import { readOffers } from "./tables/offers";
import { Ports } from "./tables/ports";
import { readProposals } from "./tables/proposals";
import { type CargoTables, TableOpener } from "./tables/table-opener";
import { readWeeks } from "./tables/weeks";
import { CONTAINER_TYPES, HUBS, LINES, OFFERS, PROPOSALS, WEEKS } from "./vocabulary/schemas";
import { Labels } from "./vocabulary/spelling";

interface ContractReading {
  /** Present exactly when no problem is an error. */
  readonly contract?: Contract;
  readonly problems: readonly Problem[];
  /** What matters under every model but none. */
  readonly ofTerms: readonly Problem[];
  readonly found: readonly FoundTable[];
  readonly unknownLabels: readonly UnknownLabel[];
  /** The place in which each currency shows first. */
  readonly currencies: ReadonlyMap<string, string>;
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
  const opener = new TableOpener(tables, log, settings);
  const types = new ContainerTypes(
    opener.open("ContainerTypes", CONTAINER_TYPES),
    opener.aliases,
    log,
  );
  const draft = readDraft(opener, types, settings.settings.boxes === "average", log);

  const unknownPorts = reviewContract(draft, log);
  reviewCells(tables, opener, draft.contract, log);
  const problems = log.problems();
  const contract = hasError(problems) ? undefined : draft.contract;
  const ofTerms = new ProblemLog();
  if (contract && draft.terms) warnOfNoTerms(draft.terms, ofTerms);
  return {
    ...(contract && { contract }),
    problems,
    ofTerms: ofTerms.problems(),
    found: opener.opened.map((opened) => accountOf(opened, contract)),
    unknownLabels: [
      ...types.unknown,
      ...unknownPorts,
      ...aliasedLabels(opener, draft.contract, types.choices),
    ],
    currencies: opener.money.currencies,
  };
}

function readDraft(
  opener: TableOpener,
  types: ContainerTypes,
  isAverage: boolean,
  log: ProblemLog,
): Draft {
  opener.require("Lines");
  opener.require("Markets");
  const linesTable = opener.open("Lines", LINES);
  const ours = opener.openCargo("Markets", "Bounds", types.names);
  const offersTable = opener.open("Offers", OFFERS);
  const theirs = opener.openCargo("PartnerMarkets", "PartnerBounds", types.names);
  const hubsTable = opener.open("Hubs", HUBS);
  const proposalsTable = opener.open("Proposals", PROPOSALS);
  const weeksTable = opener.open("Weeks", WEEKS, types.names);

  const ports = new Ports([ours.rates, theirs.rates, hubsTable], opener.aliases, log);
  const context = { ports, types, customers: new Labels(log), log, isAverage };
  const lines = linesTable ? readLines(linesTable, context) : [];
  const terms = linesTable && readOffers(lines, linesTable, offersTable, log);
  const offers = terms?.rows.map(({ offer }) => offer) ?? [];
  const [ourCargo, theirCargo] = [readCargo(ours, context), readCargo(theirs, context)];
  const [markets = [], partnerMarkets = []] = [ourCargo, theirCargo].map((cargo) =>
    cargo?.markets.map(({ market }) => market),
  );
  const isSound = !hasError(log.problems());
  const isEmpty = ours.rates?.rows.length === 0 && isComplete(ours.rates.flat.header);
  if (ours.rates && (isEmpty || (markets.length === 0 && isSound))) {
    const message = `${ours.rates.grid.name} has no rates. Add a row for each origin, destination and type.`;
    log.error(ours.rates.headerSpot(), message);
  }

  const hubs = hubsTable ? readHubs(hubsTable, lines, ports, log) : [];
  // These refer to the lines and markets, so a fault there would show here again.
  const proposals =
    proposalsTable && isSound ? readProposals(proposalsTable, { lines, offers }, log) : [];
  const weeks = weeksTable && isSound ? readWeeks(weeksTable, markets, context) : [];
  const contract: Contract = {
    lines,
    markets,
    offers,
    ...(partnerMarkets.length > 0 && { partnerMarkets }),
    ...(proposals.length > 0 && { proposals }),
    ...(hubs.length > 0 && { hubs }),
    ...(weeks.length > 0 && { weeks }),
  };
  return {
    contract,
    linesTable,
    terms,
    cargoes: [ourCargo, theirCargo].flatMap((cargo) => cargo ?? []),
  };
}

function readCargo({ rates, bounds }: CargoTables, context: MarketContext): Cargo | undefined {
  const markets = readMarkets(rates, bounds, context);
  context.types.settle();
  return rates && bounds && { markets, rates, bounds };
}
