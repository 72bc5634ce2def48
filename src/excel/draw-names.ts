import { areaAddress } from "../input/addresses";
import type { Drawing } from "./draw-sheets";
import { blockOf, POSITION, rangeOf } from "./ranges";

/** Adds the sheets' names and Excel tables. The last request is left for the caller to send. */
export async function drawNames(
  context: Excel.RequestContext,
  drawings: readonly Drawing[],
): Promise<void> {
  const ofTables = drawings.flatMap(({ worksheet, sheet }) =>
    (sheet.names ?? []).flatMap(({ name, block, table }) => {
      const cells = rangeOf(worksheet, block);
      const item = context.workbook.names.add(name, cells);
      if (!table) return [];
      addTable(context, cells, table);
      return { item, table, address: areaAddress({ sheet: sheet.name, ...block }, true), sheet };
    }),
  );
  if (ofTables.length === 0) return;
  await context.sync();

  // An Excel in another language may refuse [#All], or take it for some other cell.
  const ranges = ofTables.map(({ item, table }) => {
    item.formula = `=${table}[#All]`;
    return item.getRangeOrNullObject().load(POSITION);
  });
  const isAccepted = await context.sync().then(
    () => true,
    () => false,
  );
  ofTables.forEach(({ item, address, sheet }, index) => {
    const range = isAccepted ? ranges[index] : undefined;
    const area = range && !range.isNullObject && { sheet: sheet.name, ...blockOf(range) };
    if (!area || areaAddress(area, true) !== address) item.formula = `=${address}`;
  });
}

function addTable({ workbook }: Excel.RequestContext, cells: Excel.Range, name: string): void {
  const table = workbook.tables.add(cells, true);
  table.name = name;
  // The sheet brings its own look, which the stripes of a table's style would fight.
  table.style = "TableStyleLight1";
  table.showBandedRows = false;
  table.showFilterButton = false;
}
