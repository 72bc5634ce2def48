import { addSheet, bounding, FIRST_CELL, named, usedBlock, type SheetData } from "./book";
import { charts } from "./chart";
import { names } from "./names";
import { notImplemented, recorded, refuse, type HostObject } from "./protocol";
import { range, type RangeObject } from "./range";
import { resolve, WHOLE_SHEET } from "./references";
import { EVENTS, type Session } from "./session";

const BAD_SHEET_NAME = /^$|^.{32}|[\\/?*:[\]]|^'|'$|^history$/i;

export function worksheets(session: Session): HostObject {
  const { book, subscriptions } = session;
  const item = (key: string) => {
    const sheet = book.sheets.find(({ id }) => id === key) ?? named(book.sheets, key);
    return worksheet(session, sheet ?? refuse("ItemNotFound", `There is no sheet ${key}.`));
  };
  return {
    type: "WorksheetCollection",
    locked: () => book.structureProtected === true,
    items: () => book.sheets.map((sheet) => worksheet(session, sheet)),
    item,
    call: {
      GetItemOrNullObject: (name: string) => (named(book.sheets, name) ? item(name) : null),
      GetActiveWorksheet: () => item(book.selection.sheet),
      _RegisterDataChangedEvent: () => void subscriptions.add(EVENTS.changed),
      _RegisterActivatedEvent: () => void subscriptions.add(EVENTS.activated),
      _RegisterDeletedEvent: () => void subscriptions.add(EVENTS.deleted),
      _RegisterFormatChangedEvent: () => void subscriptions.add(EVENTS.formatChanged),
      _RegisterRowHiddenChangedEvent: () => void subscriptions.add(EVENTS.rowHiddenChanged),
    },
    change: {
      Add: (name: string) => {
        if (session.desktop.anotherWorkbookInFront) refuse("InactiveWorkbook");
        if (BAD_SHEET_NAME.test(name)) refuse("InvalidArgument", `${name} cannot name a sheet.`);
        if (named(book.sheets, name)) refuse("ItemAlreadyExists");
        return worksheet(session, addSheet(book, name));
      },
    },
  };
}

export function worksheet(session: Session, sheet: SheetData): HostObject {
  const { book } = session;
  const part = (type: string, change: HostObject["change"]): HostObject => ({
    type,
    locked: () => sheet.protected === true,
    change,
  });
  const setLayout = (name: string, value: unknown) => void (sheet.pageLayout[name] = value);
  return {
    type: "Worksheet",
    identity: () => ({ Id: sheet.id }),
    get: {
      Id: () => sheet.id,
      Name: () => sheet.name,
      Visibility: () => (sheet.hidden ? "Hidden" : "Visible"),
      Names: () => names(session, sheet.name),
      Charts: () => charts(sheet),
      CustomProperties: () => customProperties(sheet),
      Protection: () => ({
        type: "WorksheetProtection",
        get: { Protected: () => sheet.protected === true },
      }),
      PageLayout: () => ({
        ...part("PageLayout", {
          SetPrintTitleRows: (rows: string) => setLayout("TitleRows", rows),
        }),
        set: recorded(["Orientation", "Zoom"], setLayout),
      }),
      AutoFilter: () =>
        part("AutoFilter", {
          Apply: ({ block }: RangeObject) => void (sheet.filter = block),
          Remove: () => void delete sheet.filter,
        }),
      FreezePanes: () =>
        part("WorksheetFreezePanes", {
          FreezeRows: (count: number) => void (sheet.frozenRows = count),
          Unfreeze: () => void delete sheet.frozenRows,
        }),
    },
    set: recorded(["Gridlines"], setLayout),
    call: {
      GetRange: (address: string | null) =>
        address
          ? notImplemented("ranges by address")
          : range(session, { sheet, block: WHOLE_SHEET }),
      GetRangeByIndexes: (row: number, column: number, rowCount: number, columnCount: number) =>
        range(session, { sheet, block: { row, column, rowCount, columnCount } }),
      GetUsedRange: () =>
        range(session, {
          sheet,
          block: sheet.merges.reduce(bounding, usedBlock(sheet) ?? FIRST_CELL),
        }),
      GetUsedRangeOrNullObject: () => {
        const block = usedBlock(sheet);
        return block ? range(session, { sheet, block }) : null;
      },
      Activate: () => {
        if (sheet.hidden) refuse("InvalidOperation", "A hidden sheet cannot be activated.");
        if (book.selection.sheet === sheet.name) return;
        book.selection = { sheet: sheet.name, block: FIRST_CELL };
        session.raise(EVENTS.activated, { worksheetId: sheet.id });
      },
    },
    change: {
      Delete: () => {
        if (book.structureProtected) refuse("AccessDenied");
        // A name outlives its cells, and a table does not.
        for (const name of book.names) {
          if (resolve(book, name.name, sheet)?.sheet === sheet) name.formula = "=#REF!";
        }
        book.tables = book.tables.filter((table) => table.sheet !== sheet.name);
        book.sheets.splice(book.sheets.indexOf(sheet), 1);
        session.raise(EVENTS.deleted, { worksheetId: sheet.id });
      },
    },
  };
}

function customProperties({ customProperties: values }: SheetData): HostObject {
  const item = (key: string): HostObject => ({
    type: "WorksheetCustomProperty",
    get: { Key: () => key, Value: () => values[key] },
  });
  return {
    type: "WorksheetCustomPropertyCollection",
    items: () => Object.keys(values).map(item),
    change: {
      Add: (key: string, value: string) => {
        values[key] = value;
        return item(key);
      },
    },
  };
}
