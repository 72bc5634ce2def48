import { listedBriefly } from "../../common/phrases";
import type { HeaderAccount } from "../account";
import { claimKey, claimName } from "../flatten/claims";
import type { FlatTable } from "../flatten/flatten";
import { isComplete, claimFor } from "../flatten/header";
import { headingSpot, IN_ALIASES } from "../flatten/header-checks";
import type { Heading } from "../flatten/headings";
import { leftOut } from "../flatten/range-edge";
import { isBlank, isBlankOrZero, quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
import { isCaveat } from "../vocabulary/caveats";
import { isIgnored } from "../vocabulary/aliases";
import { COLUMNS } from "../vocabulary/columns";
import { headerReader } from "../vocabulary/header-words";
import { BOUNDS, CONTAINER_TYPES, LINES, MARKETS, OFFERS } from "../vocabulary/schemas";
import { nameKey, slipsBetween } from "../vocabulary/spelling";
import {
  BEARS_ON_PLAN,
  isForReference,
  mayBeTotal,
  OF_THE_PAST,
  REMARKS,
} from "../vocabulary/signals";
import { positionsRead } from "./column-texts";

export function statusOf(
  { header }: FlatTable,
  { position, alias, text }: Heading,
): HeaderAccount["status"] {
  if (header.claims.some((claim) => claim.position === position)) return "read";
  return isIgnored(alias) || REMARKS.test(text) ? "ignored" : "unknown";
}

/**
 * Names every column that holds something and is not read: with a warning where it could change the
 * answer. `others` may share its cells, as where one range is both Markets and Bounds.
 */
export function reportUnusedColumns(
  table: FlatTable,
  others: readonly FlatTable[],
  log: ProblemLog,
): void {
  const { view, header } = table;
  warnOfColumnsBeside(table, log);
  // The errors of an unfinished header already name its unknown columns.
  if (!isComplete(header)) return;
  const read = positionsRead(table, others);
  const harmless: Heading[] = [];
  const figures: Heading[] = [];

  for (const heading of header.headings) {
    const status = statusOf(table, heading);
    if (read.has(heading.position) || isIgnored(heading.alias)) continue;
    const cells = table.body.data
      .map((row) => view.cell(row, heading.position))
      .filter((cell) => !isBlankOrZero(cell));
    const hasFigures = cells.some(
      (cell) => isFigure(cell) && (typeof cell !== "object" || cell?.kind !== "date"),
    );
    const doubt =
      status === "unknown" && !isSumOfSizes(table, heading)
        ? doubtAbout(table, heading, cells.length > 0)
        : undefined;
    if (doubt)
      log[doubt.severity](headingSpot(view, heading), doubt.message, "columns that are not used");
    else if (hasFigures)
      (isForReference(heading.text) || isSumOfSizes(table, heading) ? harmless : figures).push(
        heading,
      );
    // A figure may also stand in the header's own row.
    else if (status === "unknown" && isCaveat(heading.text) && cells.length === 0)
      figures.push(heading);
    else if (status === "unknown" && (cells.length > 0 || isFigure(heading.text)))
      harmless.push(heading);
  }

  const names = (headings: readonly Heading[]): string =>
    listedBriefly(
      headings.map(({ text }) => quoted(text)),
      "and",
      30,
    );
  if (figures[0]) {
    const message = `SlotPlan does not use the figures under ${names(figures)} in ${view.grid.name}. ${adviceOn(table)}Say what a column means, or set it to Ignore, ${IN_ALIASES}.`;
    log.warning(headingSpot(view, figures[0]), message);
  }
  if (harmless[0])
    log.note(
      headingSpot(view, harmless[0]),
      `SlotPlan does not use ${names(harmless)} in ${view.grid.name}.`,
    );
}

/** Such as a pivot table's last columns, or a row's total in TEU. */
function isSumOfSizes({ header: { claims } }: FlatTable, { text, meaning }: Heading): boolean {
  const isOfMoney = meaning
    ? meaning.column.quantity?.isMoney
    : BEARS_ON_PLAN.test(text.replace(/min|max/i, ""));
  return (
    !isOfMoney &&
    meaning?.size === undefined &&
    mayBeTotal(text) &&
    claims.some(({ given }) => given)
  );
}

function adviceOn({ header }: FlatTable): string {
  return header.schema.name === MARKETS.name
    ? "For a surcharge or a further cost, choose Add to Revenue or Add to Cost. "
    : "";
}

const EITHER_WAY = /^(current|max|net( swap| exchange)?)$|\+ ?in\W+out\b/i;

interface Doubt {
  readonly severity: "warning" | "note";
  readonly message: string;
}

/** A margin that is not Revenue minus Cost holds money that neither does. */
function aboutContribution(
  { view, header, body }: FlatTable,
  { text, position, meaning }: Heading,
): Doubt {
  const message = `${quoted(text)} is not used: profit is Revenue minus Cost.`;
  const [revenue, cost] = [COLUMNS.revenue, COLUMNS.cost].map((own) =>
    header.claims.find(({ column, size }) => column === own && size === meaning?.size),
  );
  const isAlike =
    JSON.stringify({ ...meaning?.unit, currency: "" }) ===
    JSON.stringify({ ...revenue?.unit, currency: "" });
  const isAdded = header.claims.some(({ column }) => column.addsUp);
  if (!revenue || !cost || !isAlike || isAdded) return { severity: "note", message };
  const amount = (row: number, column: number): number => {
    const cell = view.cell(row, column);
    return isBlank(cell) ||
      (typeof cell === "object" && cell?.kind === "number" && cell.label === "%")
      ? NaN
      : Number(textOf(cell));
  };
  const odd = body.data.find(
    (row) =>
      Math.abs(
        amount(row, revenue.position) -
          Math.abs(amount(row, cost.position)) -
          amount(row, position),
      ) > 1,
  );
  return odd === undefined
    ? { severity: "note", message }
    : {
        severity: "warning",
        message: `${message} The two differ in ${view.spot(odd, position).place}. To plan with ${quoted(text)}, set Cost to Ignore ${IN_ALIASES}.`,
      };
}

/** Why a planner may think that a column counts. */
function doubtAbout(table: FlatTable, heading: Heading, isFilled: boolean): Doubt | undefined {
  const { header, view } = table;
  const { meaning, text, position } = heading;
  const has = (column: unknown): boolean => header.claims.some((claim) => claim.column === column);
  const own = table.passedOver.find((claim) => claim.position === position);
  if (own) {
    const message = `${quoted(text)} is taken to be a column of your own, and passed over: its cells do not fit SlotPlan's ${own.column.name}. ${own.column.help}`;
    return { severity: "note", message };
  }
  if (meaning) {
    if (meaning.column === COLUMNS.contribution) return aboutContribution(table, heading);
    if (!isFilled || meaning.column === COLUMNS.portPair) return undefined;
    const rival = claimFor(header, meaning.column);
    const message = `SlotPlan does not use ${quoted(text)}: it reads ${rival ? `${claimName(rival)} from ${quoted(rival.text)}` : "the size from Type"}. If that is the wrong column, choose the right one ${IN_ALIASES}.`;
    // The same figures in another unit are usual beside a column.
    const isRestated =
      meaning.aside === undefined &&
      !meaning.isLoose &&
      rival?.text !== undefined &&
      JSON.stringify(meaning.unit) !== JSON.stringify(rival.unit);
    const isSettled =
      isRestated ||
      rival?.alias !== undefined ||
      OF_THE_PAST.test(text) ||
      /^nominal\b/i.test(text);
    return { severity: isSettled || !meaning.column.quantity ? "note" : "warning", message };
  }
  if (header.schema.optional.includes(COLUMNS.maxIn) && isFilled && EITHER_WAY.test(text)) {
    const message = `${quoted(text)} does not say which way its slots go, and is not used. Give slots in and slots out a column each, such as Current in and Current out.`;
    return { severity: "warning", message };
  }
  const misspelt = header.schema.optional.find(
    (column) => !has(column) && !column.fits && isSlipFor(text, column.name),
  );
  if (misspelt)
    return {
      severity: "warning",
      message: `The column ${quoted(text)} is ignored. If it is ${misspelt.name}, rename it.`,
    };
  const home = [LINES, MARKETS, BOUNDS, CONTAINER_TYPES, OFFERS].find((schema) => {
    const other = schema.name === header.schema.name ? undefined : headerReader(schema)(text);
    const isMovable = other?.column.quantity !== undefined || other?.column === COLUMNS.partner;
    return (
      other &&
      isMovable &&
      !other.isLoose &&
      other.aside === undefined &&
      !has(other.column) &&
      other.column !== COLUMNS.teu
    );
  });
  const message = `The column ${quoted(text)} is ignored: SlotPlan reads it from ${home?.name ?? ""}, not from ${view.grid.name}. Move it there, or set it to Ignore ${IN_ALIASES}.`;
  return home && { severity: "warning", message };
}

function isSlipFor(text: string, name: string): boolean {
  const [typed, meant] = [nameKey(text), nameKey(name)];
  const allowed = meant.length < 8 ? 1 : 2;
  return Math.abs(typed.length - meant.length) <= allowed && slipsBetween(typed, meant) <= allowed;
}

/** Warns of columns that the table would have used, had its range reached them. */
function warnOfColumnsBeside({ view, header }: FlatTable, log: ProblemLog): void {
  const present = new Set(header.claims.map(claimKey));
  const { column: first, columnCount } = view.range;
  for (const [start, step] of [
    [first - 1, -1],
    [first + columnCount, 1],
  ] as const) {
    for (let position = start; !isBlank(view.cell(header.bottom, position)); position += step) {
      const cell = view.cell(header.bottom, position);
      const meaning = headerReader(header.schema)(textOf(cell));
      if (!meaning || (meaning.size === undefined && present.has(claimKey(meaning)))) continue;
      log.warning(
        view.spot(header.bottom, position),
        `The column ${quoted(cell)} is beside ${leftOut(view)}`,
      );
    }
  }
}
