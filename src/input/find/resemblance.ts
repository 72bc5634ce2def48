import { findHeader, type Header, isComplete, claimFor } from "../flatten/header";
import { View } from "../flatten/view";
import { type Grid, textOf } from "../grid";
import { isFigure } from "../values/numerals";
import { portPairIn } from "../values/port-pair";
import { COLUMNS } from "../vocabulary/columns";
import { BOUNDS, CONTRACT_SCHEMAS, LINES, MARKETS, OFFERS, PROPOSALS } from "../vocabulary/schemas";
import { settingNamed } from "../vocabulary/settings";
import { BEARS_ON_PLAN, OF_A_RESULT, OF_THE_PAST } from "../vocabulary/signals";
import type { Block, Cell } from "../workbook";

/** What a block of figures may be meant as. */
export interface Resemblance {
  /** The table whose header it has, if any. */
  readonly resembles?: string;
  /** Its columns of figures, where it has only a part of that header. */
  readonly part?: readonly string[];
  /** Words in it that name money or a limit. */
  readonly telling?: string;
  /** The lines, ports or port pairs in its first rows, to tell more data from a copy. */
  readonly labels: readonly (readonly string[])[];
}

const ROWS_SAMPLED = 30;

export function resemblanceOf({ name, rows }: Grid, block: Block): Resemblance {
  const { row, column, rowCount, columnCount } = block;
  const head = rows
    .slice(row, row + Math.min(rowCount, ROWS_SAMPLED))
    .map((cells) => cells.slice(column, column + columnCount));
  const words = head.flat().flatMap((cell) => (isFigure(cell) ? [] : [textOf(cell)]));
  // What a formula has spilt is no input.
  const isResult = words.some((word) => OF_A_RESULT.test(word));
  const view = new View({ name, rows: head, range: { ...block, row: 0, column: 0 } });
  const headers =
    rowCount < 2 || columnCount < 2
      ? []
      : CONTRACT_SCHEMAS.flatMap((schema) => findHeader(view, { schema }) ?? []);

  const whole = headers.find(isWhole);
  if (whole) return { resembles: whole.schema.name, labels: labelsUnder(whole, head) };
  if (isResult) return { labels: [] };
  const partial = headers.find(isPartial);
  if (partial) {
    const part = partial.claims.flatMap((claim) =>
      claim.column.quantity ? claim.column.name : [],
    );
    return { resembles: partial.schema.name, part, labels: labelsUnder(partial, head) };
  }
  const settings = head.filter(([first = null]) => {
    const kind = settingNamed(textOf(first))?.kind;
    return kind !== undefined && kind !== "name";
  });
  const isSettings =
    settings.length > 1 || settings.some(([name = null]) => /[ -]/.test(textOf(name)));
  if (isSettings) return { resembles: "Settings", labels: [] };
  return {
    telling: words.find((word) => BEARS_ON_PLAN.test(word) && !OF_THE_PAST.test(word)),
    labels: head.flatMap(([first = null]) => (isFigure(first) ? [] : [[textOf(first)]])),
  };
}

function hasFigures({ claims }: Header): boolean {
  return claims.some(({ column }) => column.quantity);
}

function isWhole(header: Header): boolean {
  return isComplete(header) && (hasFigures(header) || ![OFFERS, PROPOSALS].includes(header.schema));
}

/** Such as slot prices by line, or commitments by port pair, kept apart from the rest. */
function isPartial(header: Header): boolean {
  const { schema } = header;
  const labels = schema === LINES ? [COLUMNS.line] : [COLUMNS.origin, COLUMNS.destination];
  return (
    [LINES, MARKETS, BOUNDS].includes(schema) &&
    hasFigures(header) &&
    labels.every((label) => claimFor(header, label))
  );
}

function labelsUnder(header: Header, head: readonly (readonly Cell[])[]): string[][] {
  const positions = [COLUMNS.line, COLUMNS.origin, COLUMNS.destination].flatMap(
    (label) => claimFor(header, label)?.position ?? [],
  );
  return head
    .slice(header.bottom + 1)
    .map((cells) => {
      const texts = [...new Set(positions)].map((position) => textOf(cells[position] ?? null));
      return positions.length > texts.length ? [...(portPairIn(texts.join()) ?? [""])] : texts;
    })
    .filter((texts) => !texts.includes(""));
}
