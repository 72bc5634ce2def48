import { type Line, type Offer, SOLE_PARTNER } from "../../contract/contract";
import { isNumberColumn } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import { quoted, textOf } from "../grid";
import type { Row } from "../flatten/flatten";
import type { InputTable } from "./input-table";
import type { ProblemLog } from "../problem-log";
import { CONDITION_COLUMNS, TERM_COLUMNS } from "../vocabulary/schemas";
import { didYouMean, Labels } from "../vocabulary/spelling";

export interface OfferRow {
  readonly offer: Offer;
  readonly row: Row;
}

/** The offers, with the table that they came from. */
export interface Terms {
  readonly table: InputTable;
  readonly rows: readonly OfferRow[];
}

/** The rows of Offers if it has any. Otherwise one offer per line, on the terms in Lines. */
export function readOffers(
  lines: readonly Line[],
  linesTable: InputTable,
  offersTable: InputTable | undefined,
  log: ProblemLog,
): Terms {
  const table = offersTable?.rows.length ? offersTable : linesTable;
  if (table !== linesTable) refuseTermsInLines(linesTable, log);
  const rows =
    table === linesTable
      ? table.rows.map((row, line) => ({ row, offer: readOffer(table, row, SOLE_PARTNER, line) }))
      : readPartnersOffers(table, lines, log);
  return { table, rows };
}

function readOffer(table: InputTable, row: Row, partner: string, line: number): Offer {
  const currentIn = table.whole(row, COLUMNS.currentIn) ?? 0;
  const currentOut = table.whole(row, COLUMNS.currentOut) ?? 0;
  const maxIn = table.whole(row, COLUMNS.maxIn) ?? 0;
  const maxOut = table.whole(row, COLUMNS.maxOut) ?? 0;
  const purchasePrice = table.positive(row, COLUMNS.purchasePrice);
  const salePrice = table.positive(row, COLUMNS.salePrice);
  const [minIn, minOut] = [
    table.whole(row, COLUMNS.minIn, "up"),
    table.whole(row, COLUMNS.minOut, "up"),
  ];
  const keep = table.flag(row, COLUMNS.keep);
  return {
    partner,
    line,
    currentIn,
    currentOut,
    ...((table.has(COLUMNS.maxIn) || table.has(COLUMNS.maxOut)) && { stated: { maxIn, maxOut } }),
    ...(purchasePrice !== undefined && { purchasePrice }),
    ...(salePrice !== undefined && { salePrice }),
    ...(keep && { keep }),
    ...(minIn ? { minIn } : {}),
    ...(minOut ? { minOut } : {}),
  };
}

function readPartnersOffers(
  table: InputTable,
  lines: readonly Line[],
  log: ProblemLog,
): OfferRow[] {
  const names = lines.map(({ name }) => name);
  const lineIndexes = new Map(names.map((name, index) => [name, index]));
  const [lineNames, partners] = [new Labels(log, names), new Labels(log)];
  const firstRows = new Map<string, Row>();

  return table.rows.flatMap((row) => {
    const [typed, lineName] = [table.label(row, COLUMNS.partner), table.label(row, COLUMNS.line)];
    const line = lineIndexes.get(
      lineNames.labelFor(lineName ?? "", () => table.spot(row, COLUMNS.line)),
    );
    const partner = partners.labelFor(typed ?? "", () => table.spot(row, COLUMNS.partner));
    const offer = readOffer(table, row, partner, line ?? 0);
    if (typed === undefined || lineName === undefined) return [];
    if (line === undefined) {
      const message = (): string =>
        `There is no line ${quoted(lineName)}.${didYouMean(lineName, names)} Correct the name, or add the line to Lines.`;
      log.error(table.spot(row, COLUMNS.line), message, "offers on an unknown line");
      return [];
    }
    const first = firstRows.get(`${line} ${partner}`);
    if (first) {
      const message = `${partner} has another offer on ${lineName}, in ${table.spot(first, COLUMNS.partner).place}. Merge the two rows.`;
      log.error(table.spot(row, COLUMNS.partner), message, "offers given twice");
      return [];
    }
    firstRows.set(`${line} ${partner}`, row);
    return [{ offer, row }];
  });
}

function refuseTermsInLines(table: InputTable, log: ProblemLog): void {
  for (const column of [...TERM_COLUMNS, ...CONDITION_COLUMNS]) {
    const row = table.rows.find((candidate) =>
      isNumberColumn(column)
        ? table.positive(candidate, column) !== undefined
        : table.flag(candidate, column),
    );
    if (!row) continue;
    const message = `${column.name} (${textOf(table.cell(row, column))}) is given in ${table.grid.name}, but there is an Offers table, which replaces that column. Move the terms to Offers, or delete Offers.`;
    log.error(table.spot(row, column), message);
  }
}
