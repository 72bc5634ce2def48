import { named, type NameData } from "./book";
import { notImplemented, refuse, type HostObject } from "./protocol";
import { range, type RangeObject } from "./range";
import { addressOf, resolve } from "./references";
import type { Session } from "./session";

/** The names of the workbook, or of the sheet that `scope` gives. */
export function names(session: Session, scope?: string): HostObject {
  const { book, desktop } = session;
  if (scope !== undefined && desktop.anotherWorkbookInFront) refuse("InvalidSelection");
  const all = () => book.names.filter((name) => name.scope === scope);
  const item = (data: NameData): HostObject => ({
    type: "NamedItem",
    identity: () => ({ _Id: data.name }),
    get: { Name: () => data.name, Formula: () => shownFormula(session, data) },
    call: { GetRangeOrNullObject: () => rangeOfName(session, data) },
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

/** On the desktop a name's formula is not in English, nor always in the A1 style. */
function shownFormula({ book, desktop }: Session, { formula }: NameData): string {
  if (desktop.inGerman) return formula.replace("[#All]", "[#Alle]");
  const cells = desktop.usesR1C1 && formula.includes("!") && resolve(book, formula.slice(1));
  if (!cells) return formula;
  const { row, column, rowCount, columnCount } = cells.block;
  const corner = (r: number, c: number) => (/\d$/.test(formula) ? `R${r}C${c}` : `C${c}`);
  const [first, last] = [corner(row + 1, column + 1), corner(row + rowCount, column + columnCount)];
  return `${formula.slice(0, formula.lastIndexOf("!"))}!${first}:${last}`;
}

function rangeOfName(session: Session, { formula, scope }: NameData): HostObject | null {
  if (formula.includes("#REF!"))
    notImplemented("the range of a broken name, which can crash Excel");
  if (/OFFSET\(|,/.test(formula)) refuse("InvalidOperation", "This operation is not permitted.");
  const { book } = session;
  const cells = resolve(book, formula.slice(1), named(book.sheets, scope ?? ""));
  return cells ? range(session, cells) : null;
}
