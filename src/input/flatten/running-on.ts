import { isBlank, isBlankOrZero, textOf } from "../grid";
import { COLUMNS } from "../vocabulary/columns";
import { labelKey } from "../vocabulary/spelling";
import { type Header, headerOf } from "./header";
import type { Heading } from "./headings";
import type { View } from "./view";

/** Where Rotation holds one call, the rest may follow in columns that have no header. */
export function withFurtherCalls(view: View, header: Header): Header {
  const [claim, ...others] = header.claims.filter(({ column }) => column === COLUMNS.rotation);
  const heading = header.headings.find(({ position }) => position === claim?.position);
  if (!heading?.meaning || others.length > 0) return header;
  const row = header.bottom + 1;
  if (/[>→,;/\n\p{Pd}]/u.test(textOf(view.cell(row, heading.position)))) return header;
  const next = header.headings.find(({ position }) => position > heading.position)?.position;
  const end = next ?? view.range.column + view.range.columnCount;
  const further: Heading[] = [];
  for (let position = heading.position + 1; position < end; position++) {
    const stretch = String(further.length + 2);
    further.push({
      ...heading,
      position,
      text: `${heading.text} ${stretch}`,
      meaning: { ...heading.meaning, stretch },
    });
  }
  const hasCall = further.length > 1 && typeof view.cell(row, heading.position + 1) === "string";
  if (!hasCall) return header;
  const headings = [...header.headings, ...further].sort((a, b) => a.position - b.position);
  return { ...headerOf(header.schema, header, headings), twin: header.twin };
}

/**
 * Gathers the rows of each line whose rotation runs on over several: they bear its name or none,
 * and repeat its figures or leave them blank. The first row of each is given any figure that it lacks.
 */
export function gatherRows(
  view: View,
  header: Header,
  rows: readonly number[],
): Map<number, number[]> | undefined {
  const { claims } = header.layouts[0] ?? {};
  const [name, rotation, order] = [COLUMNS.line, COLUMNS.rotation, COLUMNS.callNumber].map(
    (column) => claims?.get(column)?.position,
  );
  if (name === undefined || rotation === undefined) return undefined;
  const single = header.claims
    .filter(({ column }) => !column.runsOn && column !== COLUMNS.callNumber)
    .map(({ position }) => position);
  const keyAt = (row: number, column: number): string =>
    isBlankOrZero(view.cell(row, column)) ? "" : labelKey(textOf(view.cell(row, column)));

  // A 0 in the first row of a line was typed, unless a formula was handed it for a blank.
  const isOpen = (row: number, column: number): boolean =>
    (view.grid.corner ? isBlank : isBlankOrZero)(view.cell(row, column));

  const lines = new Map<number, number[]>();
  const byName = new Map<string, number>();
  let previous: number | undefined;
  for (const row of rows) {
    const key = keyAt(row, name);
    // Numbered calls may stand in any order.
    const first = order !== undefined && key !== "" ? byName.get(key) : previous;
    const agrees = (head: number): boolean =>
      single.every(
        (column) =>
          ["", keyAt(head, column)].includes(keyAt(row, column)) ||
          (key !== "" && column !== name && isOpen(head, column)),
      );
    const isDouble = (head: number): boolean =>
      order === undefined &&
      key !== "" &&
      lines.get(head)?.length === 1 &&
      keyAt(row, rotation) === keyAt(head, rotation) &&
      !view.isFilledIn(row, rotation);
    if (first !== undefined && keyAt(row, rotation) !== "" && agrees(first) && !isDouble(first)) {
      if (!view.isFilledIn(row, rotation)) lines.get(first)?.push(row);
      for (const column of single) {
        if (keyAt(first, column) === "" && keyAt(row, column) !== "")
          view.fill([first, column], [row, column]);
      }
      previous = first;
    } else {
      lines.set(row, [row]);
      byName.set(key, row);
      previous = row;
    }
  }
  if (order !== undefined) {
    const numberOf = (row: number): number => parseFloat(textOf(view.cell(row, order)));
    for (const own of lines.values()) {
      const numbers = own.map(numberOf);
      if (!numbers.includes(NaN) && new Set(numbers).size === own.length)
        own.sort((a, b) => numberOf(a) - numberOf(b));
    }
  }
  return lines;
}
