import { cellAt, grid, named, overlap, setCell, type Book, type TableData } from "./book";
import { recorded, refuse, type HostObject } from "./protocol";
import { range, type RangeObject } from "./range";
import type { Cells } from "./references";
import type { Session } from "./session";
import { worksheet } from "./worksheet";

const TABLE_NAME = /^(?![A-Z]{1,3}\d+$|[RC]$)[\p{L}_][\p{L}\d_.]*$/iu;

export function tables(session: Session): HostObject {
  const { book } = session;
  return {
    type: "TableCollection",
    items: () => book.tables.map((data) => table(session, data)),
    item: (key) => {
      const data = named(book.tables, key) ?? book.tables.find((other) => idOf(other) === key);
      return table(session, data ?? refuse("ItemNotFound"));
    },
    change: {
      Add: ({ sheet, block }: RangeObject, hasHeaders: boolean) => {
        if (!hasHeaders) refuse("InvalidArgument", "Excel would shift the data down.");
        const data = { name: `Table${book.tables.length + 1}`, sheet: sheet.name, block };
        fit(book, data, { sheet, block });
        book.tables.push(data);
        return table(session, data);
      },
    },
  };
}

/** A table takes in what the user types just under it. It does not take in what an add-in writes. */
export function growTableOver({ tables }: Book, { sheet, block }: Cells): void {
  for (const data of tables.filter((other) => other.sheet === sheet.name && !other.hasTotals)) {
    const grown = { ...data.block, rowCount: data.block.rowCount + 1 };
    if (overlap(grown, block) && !overlap(data.block, block)) data.block = grown;
  }
}

function table(session: Session, data: TableData): HostObject {
  const { book } = session;
  const sheet = named(book.sheets, data.sheet) ?? refuse("ItemNotFound");
  return {
    type: "Table",
    identity: () => ({ Id: idOf(data) }),
    locked: () => sheet.protected === true,
    get: {
      Name: () => data.name,
      ShowHeaders: () => !data.hiddenHeader,
      Columns: () => ({
        type: "TableColumnCollection",
        items: () =>
          data.hiddenHeader!.map((name) => ({ type: "TableColumn", get: { Name: () => name } })),
      }),
      ShowTotals: () => data.hasTotals === true,
      Worksheet: () => worksheet(session, sheet),
    },
    set: {
      ...recorded(["Style", "ShowBandedRows", "ShowFilterButton"], (name, value) => {
        data.properties = { ...data.properties, [name]: value };
      }),
      Name: (name: string) => {
        if (!TABLE_NAME.test(name)) refuse("InvalidArgument", `${name} cannot name a table.`);
        if (named([...book.tables, ...book.names], name)) refuse("ItemAlreadyExists");
        data.name = name;
      },
    },
    call: { GetRange: () => range(session, { sheet, block: data.block }) },
    change: {
      Resize: (cells: RangeObject) => {
        if (cells.block.row !== data.block.row) refuse("InvalidArgument", "The header must stay.");
        fit(book, data, cells);
      },
    },
  };
}

function idOf({ sheet, block }: TableData): string {
  return `{${sheet} ${block.row} ${block.column}}`;
}

/** Puts a table on cells, where Excel allows one. Its headers become text, and none stays blank. */
function fit({ tables }: Book, data: TableData, { sheet, block }: Cells): void {
  const others = tables.filter((other) => other !== data && other.sheet === sheet.name);
  const taken = [...others.map((other) => other.block), ...sheet.merges, sheet.filter];
  if (block.rowCount < 2 || taken.some((other) => other && overlap(other, block))) {
    refuse("InvalidArgument", "A table needs a row of data, and cells of its own.");
  }
  data.block = block;
  grid({ ...block, rowCount: 1 }, (row, column) => {
    const value = String(cellAt(sheet, row, column)?.value ?? `Column${column - block.column + 1}`);
    setCell(sheet, row, column, { value });
  });
}
