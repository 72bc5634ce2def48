import type { FlatTable } from "../flatten/flatten";
import { headingSpot } from "../flatten/header-checks";
import { isBlank, type Spot, textOf } from "../grid";
import { isIgnored } from "../vocabulary/aliases";

/** A column that is not read, by what its cells say. */
export interface UnreadColumn {
  /** Empty where it has none. */
  readonly header: string;
  readonly spot: Spot;
  /** Each text, with the rows that have it. */
  readonly texts: ReadonlyMap<string, readonly number[]>;
  readonly position: number;
}

/** The columns that mean nothing to SlotPlan, with or without a header, unless Aliases ignores them. */
export function unreadColumns(table: FlatTable, others: readonly FlatTable[]): UnreadColumn[] {
  const { view, header, body } = table;
  const read = positionsRead(table, others);
  const { headings } = header;
  const [first = 0, last = 0] = [headings[0]?.position, headings.at(-1)?.position];
  const columns: UnreadColumn[] = [];
  for (let position = Math.max(0, first - 1); position <= last + 1; position++) {
    const heading = headings.find((own) => own.position === position);
    const isOutside = !heading && !isBlank(view.cell(header.bottom, position));
    if (read.has(position) || isOutside || isIgnored(heading?.alias)) continue;
    const texts = new Map<string, number[]>();
    for (const row of body.data) {
      const cell = view.cell(row, position);
      if (isBlank(cell)) continue;
      const rows = texts.get(textOf(cell));
      if (rows) rows.push(row);
      else texts.set(textOf(cell), [row]);
    }
    if (!heading && texts.size === 0) continue;
    const spot = heading ? headingSpot(view, heading) : view.spot(header.bottom, position);
    columns.push({ header: heading?.text ?? "", spot, texts, position });
  }
  return columns;
}

/** `others` may share a table's cells, as where one range is both Markets and Bounds. */
export function positionsRead(table: FlatTable, others: readonly FlatTable[]): Set<number> {
  const twins = others.filter((other) => headerTexts(other) === headerTexts(table));
  return new Set(
    [table, ...twins].flatMap(({ header }) => header.claims.map(({ position }) => position)),
  );
}

function headerTexts({ header }: FlatTable): string {
  return header.headings.map(({ position, text }) => `${position} ${text}`).join("\n");
}
