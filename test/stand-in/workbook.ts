import { named } from "./book";
import { names } from "./names";
import { notImplemented, refuse, type HostObject } from "./protocol";
import { range } from "./range";
import { EVENTS, type Session } from "./session";
import { tables } from "./tables";
import { worksheets } from "./worksheet";

export function workbook(session: Session): HostObject {
  const { book } = session;
  const selected = (size = {}) => {
    if (session.desktop.anotherWorkbookInFront) refuse("InvalidSelection");
    const sheet = named(book.sheets, book.selection.sheet) ?? refuse("InvalidSelection");
    return range(session, { sheet, block: { ...book.selection.block, ...size } });
  };
  return {
    type: "Workbook",
    get: {
      ReadOnly: () => book.readOnly === true,
      Worksheets: () => worksheets(session),
      Names: () => names(session),
      Tables: () => tables(session),
      Application: () => application(session),
      Protection: () => ({
        type: "WorkbookProtection",
        get: { Protected: () => book.structureProtected === true },
      }),
    },
    call: {
      GetSelectedRange: () => selected(),
      GetActiveCell: () => selected({ rowCount: 1, columnCount: 1 }),
      _RegisterActivatedEvent: () => void session.subscriptions.add(EVENTS.workbookActivated),
      _RemoveReference: (id: string) => void session.kept.delete(id),
    },
  };
}

function application(session: Session): HostObject {
  return {
    type: "Application",
    get: { CalculationMode: () => (session.book.manualCalculation ? "Manual" : "Automatic") },
    call: {
      Calculate: (kind: string) =>
        kind === "Recalculate" ? session.calculate() : notImplemented(`${kind} calculation`),
    },
  };
}
