import { columnLetters } from "../input/addresses";
import type { Block } from "../input/workbook";
import type { Formula, Sheet, Style, Value } from "../report/sheet";
import type { Stylesheet } from "./write-styles";
import { type Numbering, tag } from "./write-xml";

/** What the sheets of a workbook have in common. */
export interface Shared {
  readonly styles: Stylesheet;
  readonly strings: Numbering;
  readonly tables: Numbering;
}

type Layer = Sheet["styles"][number];

/** Excel refuses a whole file over one longer cell. */
const LONGEST_TEXT = 32_767;

const LOOKS_TYPED = /^[=+\-@'\d]/;

/** From A1 to the last cell that has a value or a style. */
export function extentOf({ rows, styles }: Sheet): Block {
  const widest = rows.reduce((most, row) => Math.max(most, row.length), 1);
  return {
    row: 0,
    column: 0,
    rowCount: Math.max(1, rows.length, ...styles.map(endRow)),
    columnCount: Math.max(widest, ...styles.map(endColumn)),
  };
}

/** The sheet's `row` elements. A formula is left blank, since it needs the add-in. */
export function rowsXml(sheet: Sheet, { styles, strings }: Shared): string[] {
  const { rowCount } = extentOf(sheet);
  const formatsByLook = new Map<string, number[]>();

  return Array.from({ length: rowCount }, (_, row) => {
    const values = sheet.rows[row] ?? [];
    const layers = sheet.styles.filter((layer) => layer.block.row <= row && row < endRow(layer));
    // Thousands of rows lie under the same layers, and so share their formats.
    const look = layers
      .map((layer) => `${sheet.styles.indexOf(layer)}${endRow(layer) === row + 1 ? "_" : ""}`)
      .join();
    const formats = formatsByLook.get(look) ?? [];
    formatsByLook.set(look, formats);
    const columnCount = Math.max(values.length, ...layers.map(endColumn));

    const cells = Array.from({ length: columnCount }, (_, column) => {
      const value = values[column] ?? "";
      const quoted = typeof value === "string" && LOOKS_TYPED.test(value);
      const key = 2 * column + Number(quoted);
      const format = (formats[key] ??= styles.numberOf(styleAt(layers, row, column), quoted));
      return cellXml(`${columnLetters(column)}${row + 1}`, value, format, strings);
    });
    const ht = layers.flatMap(({ style }) => style.rowHeight ?? []).at(-1);
    return tag("row", { r: row + 1, ht, customHeight: ht && true }, cells);
  });
}

function endRow({ block }: Layer): number {
  return block.row + block.rowCount;
}

function endColumn({ block }: Layer): number {
  return block.column + block.columnCount;
}

function styleAt(layers: readonly Layer[], row: number, column: number): Style {
  return layers
    .filter((layer) => layer.block.column <= column && column < endColumn(layer))
    .reduce<Style>((under, layer) => {
      const underline = endRow(layer) === row + 1 ? layer.style.underline : undefined;
      return { ...under, ...layer.style, underline: underline ?? under.underline };
    }, {});
}

/** Spelled out, since `tag` is slow over millions of cells and nothing here needs escaping. */
function cellXml(at: string, value: Value | Formula, format: number, strings: Numbering): string {
  const opening = `<c r="${at}" s="${format}"`;
  if (value === "" || typeof value === "object") return format === 0 ? "" : `${opening}/>`;
  if (typeof value === "string") {
    return `${opening} t="s"><v>${strings.numberOf(value.slice(0, LONGEST_TEXT))}</v></c>`;
  }
  return `${opening}${typeof value === "boolean" ? ' t="b"' : ""}><v>${Number(value)}</v></c>`;
}
