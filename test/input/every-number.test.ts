import fc from "fast-check";
import { contains } from "../../src/input/addresses";
import type { Reading } from "../../src/input/reading";
import { readDrawn } from "./drawn";
import { contracts, drawingOf, layouts } from "./random-layouts";

/** Whether a message is placed on the cell, on a block around it, on its row's words or on its column's header. */
function names({ problems, found }: Reading, sheet: string, row: number, column: number) {
  const headers = found
    .flatMap((table) => table.headers)
    .filter(({ area }) => area?.sheet === sheet && area.column === column);
  return problems.some(
    ({ area, message }) =>
      (area?.sheet === sheet && contains(area, row, column)) ||
      (area?.sheet === sheet && area.row === row && /skipped|remark/.test(message)) ||
      (message.includes("does not use") &&
        headers.some(({ text }) => message.includes(`"${text}"`))),
  );
}

// A total is left out: it is skipped whatever it says, and only counted on the Inputs page.
test("when any one number is changed, the contract changes or a message names it", async () => {
  const property = fc.asyncProperty(
    contracts,
    layouts,
    fc.nat(),
    async (contract, layout, choice) => {
      const drawing = drawingOf(contract, { ...layout, total: "" });
      const grids = Object.entries(drawing).map(([sheet, text]) => ({
        sheet,
        rows: text.split("\n").map((row) => row.split("|")),
      }));
      const numbers = grids.flatMap(({ sheet, rows }) =>
        rows.flatMap((cells, row) =>
          cells.flatMap((text, column) =>
            /^[\d.]+( |$)/.test(text) ? [{ sheet, rows, row, column }] : [],
          ),
        ),
      );
      const { sheet, rows, row, column } = numbers[choice % numbers.length];
      rows[row][column] = rows[row][column].replace(/^[\d.]+/, (number) =>
        String(Number(number) + 4),
      );

      const before = await readDrawn(drawing);
      const after = await readDrawn({
        ...drawing,
        [sheet]: rows.map((cells) => cells.join("|")).join("\n"),
      });
      fc.pre(before.case !== undefined);
      const isChanged = JSON.stringify(after.case) !== JSON.stringify(before.case);
      expect(isChanged || names(after, sheet, row, column)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 2010, numRuns: 70 });
});
