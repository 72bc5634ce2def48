import type { Contract } from "../../contract/contract";
import type { UnknownLabel } from "../account";
import { sameName } from "../addresses";
import type { Tables } from "../find/tables";
import { hasError, type ProblemLog } from "../problem-log";
import type { InputTable } from "../tables/input-table";
import type { Terms } from "../tables/offers";
import type { TableOpener } from "../tables/table-opener";
import { isIgnored } from "../vocabulary/aliases";
import { COLUMNS } from "../vocabulary/columns";
import { reviewAmounts, reviewSlotPrices } from "./amounts";
import { reviewCalls } from "./calls";
import { reportCellNotes } from "./cell-notes";
import { reviewCellWords } from "./cell-words";
import { reviewSchedules } from "./lines";
import { type Cargo, checkMaxDays, checkWeights, warnOfClosedMarkets } from "./markets";
import { outsideOf } from "./outside";
import { warnOfHiddenReefers } from "./reefers";
import { reportRemarks } from "./remarks";
import { checkService } from "./service";
import { reportStrays } from "./strays";
import { reportSwitchedOff } from "./switched-off";
import { reviewTerms } from "./terms";
import { reviewBareFigures } from "./bare-figures";
import { unreadColumns } from "./column-texts";
import { reportUnusedColumns } from "./unused-columns";
import { UnusedUnits } from "./unused-units";

/** A contract as far as it could be read, with the tables and rows that it came from. */
export interface Draft {
  readonly contract: Contract;
  readonly linesTable?: InputTable;
  readonly terms?: Terms;
  /** Ours, and then the partner's. */
  readonly cargoes: readonly Cargo[];
}

/** Names every cell that was not used, and every one that was used and looks as if it should not be. */
export function reviewCells(
  tables: Tables,
  { opened, aliases, money }: TableOpener,
  contract: Contract,
  log: ProblemLog,
): void {
  const inputs = opened.flatMap(({ name, table }) => (table && name !== "Aliases" ? [table] : []));
  const read = opened.flatMap(({ table }) => table?.flat ?? []);
  const units = new UnusedUnits(inputs, money, log);
  for (const table of inputs) {
    const { flat } = table;
    const unread = unreadColumns(flat, read);
    reviewBareFigures(table, log);
    reportUnusedColumns(flat, read, log);
    reportRemarks(flat, contract.lines, log);
    reportSwitchedOff(flat, log);
    reportCellNotes(table, units, log);
    // Among 20 ft boxes alone, a total in TEU is one in boxes too.
    if (contract.markets.some(({ type }) => type.teu !== 1) && !table.rows[0]?.layout.giver)
      units.inTotals(table);
    warnOfHiddenReefers(flat, unread, contract, log);
    for (const column of unread) {
      units.inColumn(table, column);
      reviewCellWords(flat, column, contract, log);
    }
  }
  const { strays, looseWords } = outsideOf(tables, read);
  units.elsewhere(
    looseWords.filter(({ area }) => !isIgnored(aliases.find(area?.sheet ?? "", "Sheet"))),
  );
  reportStrays(strays, { tables, read, contract, aliases }, log);
}

/** Names what looks wrong across tables, and gives the ports that match nothing. */
export function reviewContract(
  { contract, linesTable, terms, cargoes }: Draft,
  log: ProblemLog,
): UnknownLabel[] {
  const { lines, hubs = [] } = contract;
  for (const cargo of cargoes) warnOfClosedMarkets(cargo, log);
  if (!linesTable || !terms) return [];
  reviewTerms(terms, lines, log);
  reviewSchedules(linesTable, lines, log);
  for (const cargo of cargoes) checkWeights(cargo, lines, linesTable, log);
  // A rotation that could not be read might serve any market.
  if (lines.length === 0 || lines.some(({ rotation }) => rotation.length === 0)) return [];
  const isWhole = !hasError(log.problems());
  const strays = cargoes.flatMap((cargo) => checkService(cargo, lines, hubs.length > 0, log));
  if (!isWhole) return strays;

  for (const cargo of cargoes) checkMaxDays(cargo, lines, log);
  for (const cargo of cargoes) reviewAmounts(cargo, contract, log);
  reviewSlotPrices(terms, contract, log);
  const named = new Set(hubs.map(({ port }) => port));
  for (const { markets } of cargoes)
    for (const { market } of markets) named.add(market.origin).add(market.destination);
  return [...strays, ...reviewCalls(linesTable, lines, named, log)];
}

/** The ports and types that Aliases gives a meaning, so that the choice can be changed. */
export function aliasedLabels(
  { aliases }: TableOpener,
  { lines }: Contract,
  types: readonly string[],
): UnknownLabel[] {
  return aliases.rows.flatMap(({ table, text, means, place, area }) => {
    const kind = (["Port", "Type"] as const).find((own) => sameName(own, table));
    const choices = kind === COLUMNS.type.name ? types : lines.flatMap(({ rotation }) => rotation);
    return kind
      ? [{ kind, text, place, area, meaning: means, choices: [...new Set([means, ...choices])] }]
      : [];
  });
}
