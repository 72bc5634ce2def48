import { at } from "../common/lists";
import { textWidth } from "../report/layout/measure";
import { displayRows, type Table } from "../report/table";
import type { Output } from "./host";

const WIDEST_TEXT = 100;

/** Prints the blocks that are not empty, with a blank line between them. */
export function print(output: Output, ...blocks: readonly string[]): void {
  const text = blocks.filter(Boolean).join("\n\n");
  // A label from a workbook must not be able to send commands to the terminal.
  if (text) output.write(`${text.replace(/(?!\n)\p{Cc}/gu, " ")}\n`);
}

/** Breaks between words on a terminal. A log or a pipe gets each paragraph on one line. */
export function prose({ isTTY, columns = 0 }: Output, ...paragraphs: readonly string[]): string {
  const text = paragraphs.filter(Boolean).join("\n");
  if (!isTTY || columns < 20) return text;
  const width = Math.min(columns - 1, WIDEST_TEXT);
  return text.replace(new RegExp(`(.{1,${width}})(?: +|$)(\\n?)`, "gm"), "$1\n").trimEnd();
}

/** Numbers stand to the right. A column with nothing in it is left out. */
export function tableText(table: Table): string {
  if (table.rows.length === 0) return "";
  const body = displayRows(table).map((row) => row.map((cell) => cell.replace(/\s+/g, " ")));
  const columns = table.columns
    .map(({ header, format }, index) => ({
      header,
      format,
      cells: body.map((row) => at(row, index)),
    }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""))
    .map(({ header, format, cells }) => {
      const width = cells.reduce(
        (most, cell) => Math.max(most, textWidth(cell)),
        textWidth(header),
      );
      return [header, "-".repeat(width), ...cells].map((cell) => {
        const padding = " ".repeat(width - textWidth(cell));
        return format === "text" ? cell + padding : padding + cell;
      });
    });
  return at(columns, 0)
    .map((_, row) =>
      columns
        .map((cells) => at(cells, row))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
