import type { Subject } from "./meaning";
import { cellBlock, literal, rangeOf } from "./ranges";

/** Kept in a custom property of the sheet, which users cannot see and which is saved with it. */
export interface Mark extends Subject {
  /** The result that the sheet holds: `SlotPlan Legs`. */
  readonly result: string;
  /** The sheet's name when it was made. One that is copied or renamed becomes the user's own. */
  readonly sheet: string;
  /** The fingerprint of the cases that were solved. */
  readonly inputs: string;
  /** The status line of a current sheet. */
  readonly status: string;
  readonly state: "writing" | "current" | "stale";
}

export interface SheetEntry {
  readonly worksheet: Excel.Worksheet;
  /** Present on a result sheet that SlotPlan made. */
  readonly mark?: Mark;
  /** What was kept with the result. */
  readonly memo?: unknown;
}

const MARK_KEY = "SlotPlan";
const MEMO_KEY = "SlotPlan memo";
const STATUS_CELL = cellBlock(1, 0);
const NOTICES = {
  writing: "⚠ Incomplete: this sheet is being written. If this notice stays, solve again.",
  stale: "⚠ Out of date: the inputs have changed since this was solved. Press Refresh.",
};

const SHEET_FIELDS = [
  "items/name",
  "items/protection/protected",
  "items/customProperties/items/key",
  "items/customProperties/items/value",
  "items/charts/items/name",
].join();

/** Every sheet with its name, protection, charts and mark, in one request. */
export async function listSheets(context: Excel.RequestContext): Promise<SheetEntry[]> {
  const { worksheets } = context.workbook;
  worksheets.load(SHEET_FIELDS);
  await context.sync();

  return worksheets.items.map((worksheet) => {
    const kept = (wanted: string): unknown =>
      parsed(worksheet.customProperties.items.find(({ key }) => key === wanted)?.value);
    const mark = kept(MARK_KEY) as Mark | undefined;
    if (mark?.sheet !== worksheet.name) return { worksheet };
    return { worksheet, mark, memo: kept(MEMO_KEY) };
  });
}

/** Records the mark, and says in the status line what it means. */
export function stamp(worksheet: Excel.Worksheet, mark: Mark): void {
  worksheet.customProperties.add(MARK_KEY, JSON.stringify(mark));
  rangeOf(worksheet, STATUS_CELL).values = [[literal(statusLine(mark))]];
}

/** Makes a notice stand out, with no format to put back once it is gone. */
export function highlightNotices(worksheet: Excel.Worksheet): void {
  const { custom } = rangeOf(worksheet, STATUS_CELL).conditionalFormats.add("Custom");
  custom.rule.formula = '=LEFT($A$2,1)="⚠"';
  custom.format.font.color = "#B10E1C";
  custom.format.font.bold = true;
}

export function statusLine({ state, status }: Mark): string {
  return state === "current" ? status : NOTICES[state];
}

/** With the sheet rather than the file, so that deleting the results leaves no figure behind. */
export function keepMemo(worksheet: Excel.Worksheet, memo: unknown): void {
  worksheet.customProperties.add(MEMO_KEY, JSON.stringify(memo ?? null));
}

function parsed(text = "null"): unknown {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}
