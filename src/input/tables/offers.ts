import { type Line, type Offer, SOLE_PARTNER } from "../../contract/contract";
import { at, groupBy, sum } from "../../common/lists";
import { figure } from "../../common/numbers";
import { COLUMNS } from "../vocabulary/columns";
import { quoted, textOf } from "../grid";
import type { InputTable, Row } from "./input-table";
import type { ProblemLog } from "../problem-log";
import { TERM_COLUMNS } from "../vocabulary/schemas";
import { didYouMean, Labels } from "../vocabulary/spelling";

interface OfferRow {
  readonly offer: Offer;
  readonly row: Row;
}

/** The rows of Offers if it has any. Otherwise one offer per line, on the terms in Lines. */
export function readOffers(
  lines: readonly Line[],
  linesTable: InputTable,
  offersTable: InputTable | undefined,
  log: ProblemLog,
): Offer[] {
  const table = offersTable?.rows.length ? offersTable : linesTable;
  if (table !== linesTable) refuseTermsInLines(linesTable, log);
  const offerRows =
    table === linesTable
      ? table.rows.map((row, line) => ({ row, offer: readOffer(table, row, SOLE_PARTNER, line) }))
      : readPartnersOffers(table, lines, log);
  const offers = offerRows.map(({ offer }) => offer);
  warnOfClosedLimits(table, offers, log);
  warnOfOverdrawnLines(table, offerRows, lines, log);
  return offers;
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
  const keep = /^(1|true|y|yes|x|✓|✔)$/i.test(textOf(table.cell(row, COLUMNS.keep)));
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
  for (const column of TERM_COLUMNS) {
    const row = table.rows.find((candidate) => table.positive(candidate, column) !== undefined);
    if (!row) continue;
    const message = `${column.name} (${textOf(table.cell(row, column))}) is given in ${table.grid.name}, but there is an Offers table, which replaces that column. Move the terms to Offers, or delete Offers.`;
    log.error(table.spot(row, column), message);
  }
}

/** Empty Max columns forbid every exchange, where absent ones would follow today's contract. */
function warnOfClosedLimits(table: InputTable, offers: readonly Offer[], log: ProblemLog): void {
  const { maxIn, maxOut } = COLUMNS;
  if (table.has(maxIn) !== table.has(maxOut)) {
    const [present, absent] = table.has(maxIn) ? [maxIn, maxOut] : [maxOut, maxIn];
    const message = `There is a ${present.name} column but no ${absent.name}, which counts as 0 on every line, so no slots can be swapped. Add ${absent.name} to allow it.`;
    log.warning(table.headerSpot(present), message);
  } else if (
    offers.some(({ currentIn, currentOut }) => currentIn + currentOut > 0) &&
    offers.every(({ stated }) => stated?.maxIn === 0 && stated.maxOut === 0)
  ) {
    const message = `Max in and Max out are blank or 0 on every row, so no slots can be swapped. Fill them in, or delete both columns to allow the current contract plus the Swap allowance.`;
    log.warning(table.headerSpot(maxIn), message);
  }
}

function warnOfOverdrawnLines(
  table: InputTable,
  offerRows: readonly OfferRow[],
  lines: readonly Line[],
  log: ProblemLog,
): void {
  for (const [line, own] of groupBy(offerRows, ({ offer }) => offer.line)) {
    const { name, controlledSlots } = at(lines, line);
    const given = sum(own, ({ offer }) => offer.currentOut - offer.currentIn);
    if (given <= controlledSlots) continue;
    const message = `The current contract gives out ${figure(given)} TEU on ${name}, where you control ${figure(controlledSlots)}. Controlled slots counts yours before any exchange: check both.`;
    log.warning(table.spot(at(own, 0).row, COLUMNS.currentOut), message, "overdrawn lines");
  }
}
