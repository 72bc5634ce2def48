import { figure } from "../common/numbers";
import { type Case, type Contract, SOLE_PARTNER } from "../contract/contract";
import { changesOfShip } from "../contract/hubs";
import { hasMoreRidesThan } from "../contract/rides";
import { listedBriefly } from "../common/phrases";
import type { Settings } from "../contract/settings";
import { partners } from "../contract/terms";
import { quoted } from "./grid";
import { LIMITS } from "./limits";
import { gravestFirst, hasError, ProblemLog } from "./problem-log";
import { readContract } from "./read-contract";
import { readSettings, type SettingsReading } from "./read-settings";
import { type FoundTable, type Reading, TABLE_NAMES } from "./reading";
import { scenarioRows } from "./tables/scenarios";
import type { SettingEntry } from "./vocabulary/settings";
import { Money } from "./tables/money";
import { didYouMean, labelKey } from "./vocabulary/spelling";
import { foundTable } from "./review/found";
import { gridNamed, type Tables } from "./find/tables";

/** The case that the tables describe, or every problem that stands in its way. Never throws. */
export function readCase(tables: Tables, overrides: readonly SettingEntry[] = []): Reading {
  const settings = readSettings(tables, overrides);
  const reading = readUnder(tables, settings);
  const found = [...reading.found, ...foundSettingTables(tables, settings)];
  return {
    ...reading,
    found: TABLE_NAMES.flatMap((name) => found.filter(({ table }) => table === name)),
  };
}

/** The case under settings that are already read. Only the contract's tables are listed as found. */
export function readUnder(tables: Tables, settingsReading: SettingsReading): Reading {
  const {
    contract,
    problems: contractProblems,
    ofTerms,
    currencies,
    ...account
  } = readContract(tables, settingsReading);
  const log = new ProblemLog();
  if (tables.manualCalculation) {
    const message = `Calculation is set to manual, so formulas may show old values. Press F9 before solving, or choose Formulas > Calculation Options > Automatic.`;
    log.warning({ place: "Workbook" }, message);
  }
  if (tables.areMergesUnknown) {
    const message = `Excel would not say which cells are merged, so a merged value counts for its first cell only. If the tables have any, enable editing or unmerge them.`;
    log.warning({ place: "Workbook" }, message);
  }
  const { currency, spots } = settingsReading;
  if (currency !== undefined) {
    new Money(log, new Map(currencies)).isIn(
      currency,
      () => spots.purchasePrice ?? { place: "Settings" },
    );
  }
  const settings = contract && {
    ...withPartnerAsSpelt(settingsReading, contract, log),
    ...proposalAsSpelt(settingsReading, contract, log),
  };
  if (contract && settings) refuseTooLarge({ contract, settings }, account.found, log);
  const problems = gravestFirst([
    ...settingsReading.problems,
    ...contractProblems,
    ...(settingsReading.settings.model === "none" ? [] : ofTerms),
    ...log.problems(),
  ]);
  if (!contract || !settings || hasError(problems)) return { problems, ...account };
  return { case: { contract, settings }, problems, ...account };
}

/** Before any memory goes into planning it. */
function refuseTooLarge(planned: Case, found: readonly FoundTable[], log: ProblemLog): void {
  if (!hasMoreRidesThan(LIMITS.rides, planned)) return;
  const hasHubs = changesOfShip(planned) > 0;
  const { place = "Lines", area } =
    found.find(({ table }) => table === (hasHubs ? "Hubs" : "Lines")) ?? {};
  const message = `This contract is too large to plan: its lines offer more than ${figure(LIMITS.rides)} rides between the ports of its markets${hasHubs ? " and hubs" : ""}. Leave out the lines${hasHubs ? ", hubs" : ""} and markets that the deal does not touch.`;
  log.error({ place, area }, message);
}

function proposalAsSpelt(
  { settings: { proposal: typed }, spots }: SettingsReading,
  { proposals = [] }: Contract,
  log: ProblemLog,
): Partial<Settings> {
  if (typed === undefined) return {};
  const proposal = proposals.find(({ name }) => labelKey(name) === labelKey(typed))?.name;
  if (proposal === undefined) {
    const names = proposals.map(({ name }) => name);
    const remedy =
      names.length === 0
        ? " Add a table named Proposals, with the columns Proposal, Line, In and Out."
        : didYouMean(typed, names) || ` Choose ${listedBriefly(names, "or")}.`;
    const message = `Proposal is ${quoted(typed)}, which has no row in Proposals.${remedy}`;
    log.error(spots.proposal ?? { place: "Settings" }, message);
  }
  return { proposal };
}

function withPartnerAsSpelt(
  { settings, spots }: SettingsReading,
  contract: Contract,
  log: ProblemLog,
): Settings {
  const { partner: typed } = settings;
  if (typed === undefined) return settings;
  const names = partners(contract);
  // Terms in Lines have one partner, whatever the planner calls it.
  const partner = names.every((name) => name === SOLE_PARTNER)
    ? typed
    : names.find((name) => labelKey(name) === labelKey(typed));
  if (partner === undefined) {
    const message = `Partner is ${quoted(typed)}, who has no row in Offers. Choose ${listedBriefly(names, "or")}.`;
    log.error(spots.partner ?? { place: "Settings" }, message);
  }
  return { ...settings, partner };
}

function foundSettingTables(tables: Tables, { entries }: SettingsReading): FoundTable[] {
  // A fault in Scenarios does not stand in the way of the base case.
  const log = new ProblemLog();
  const settings = gridNamed(tables, "Settings", log);
  const scenarios = gridNamed(tables, "Scenarios", log);
  return [
    ...(settings ? [foundTable("Settings", settings, entries.length)] : []),
    ...(scenarios ? [foundTable("Scenarios", scenarios, scenarioRows(scenarios, log).length)] : []),
  ];
}
