import { named, type NameData, type TableData } from "./book";
import { refuse, type HostObject } from "./protocol";
import { range, type RangeObject } from "./range";
import { addressOf } from "./references";
import type { Session } from "./session";
import { worksheet } from "./worksheet";

/** The names of the workbook, or of the sheet that `scope` gives. */
export function names({ book }: Session, scope?: string): HostObject {
  const all = () => book.names.filter((name) => name.scope === scope);
  const item = (data: NameData): HostObject => ({
    type: "NamedItem",
    identity: () => ({ _Id: data.name }),
    get: { Name: () => data.name, Formula: () => data.formula },
    set: { Formula: (formula: string) => (data.formula = formula) },
    change: { Delete: () => void book.names.splice(book.names.indexOf(data), 1) },
  });
  return {
    type: "NamedItemCollection",
    items: () => all().map(item),
    item: (name) => item(named(all(), name) ?? refuse("ItemNotFound")),
    call: {
      GetItemOrNullObject: (name: string) => {
        const data = named(all(), name);
        return data ? item(data) : null;
      },
    },
    change: {
      Add: (name: string, reference: string | RangeObject) => {
        if (named(all(), name) ?? named(book.tables, name)) refuse("ItemAlreadyExists");
        const formula = typeof reference === "string" ? reference : `=${addressOf(reference, "$")}`;
        const data = { name, formula, ...(scope && { scope }) };
        book.names.push(data);
        return item(data);
      },
    },
  };
}

export function tables(session: Session): HostObject {
  const { book } = session;
  const item = (data: TableData): HostObject => {
    const sheet = named(book.sheets, data.sheet) ?? refuse("ItemNotFound");
    return {
      type: "Table",
      identity: () => ({ Id: data.name }),
      locked: () => sheet.protected === true,
      get: {
        Name: () => data.name,
        ShowTotals: () => data.hasTotals === true,
        Worksheet: () => worksheet(session, sheet),
      },
      call: { GetRange: () => range(session, { sheet, block: data.block }) },
      change: { Resize: ({ block }: RangeObject) => void (data.block = block) },
    };
  };
  return {
    type: "TableCollection",
    items: () => book.tables.map(item),
    item: (name) => item(named(book.tables, name) ?? refuse("ItemNotFound")),
  };
}
