/** Something that Excel would not do, or that SlotPlan will not do to a workbook. */
export class ExcelError extends Error {
  /** @param message The cause and the remedy, for a planner. */
  constructor(
    message: string,
    /** Office's own code, where the refusal is Excel's. */
    readonly code?: string,
  ) {
    super(message);
    this.name = "ExcelError";
  }

  /** It comes of the state that Excel is in, so asking for less would not help. */
  get isPassing(): boolean {
    return this.code === undefined || MESSAGES[this.code] === OTHER_WORKBOOK;
  }
}

const TOO_MUCH = "Excel refused this much data at once. Try again in desktop Excel.";

const OTHER_WORKBOOK = "Another workbook is in front. Switch back to this one.";

const MESSAGES: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc, and try again.",
  AccessDenied:
    "Excel refused the change, because the sheet or workbook is protected or read-only. " +
    "Unprotect it on the Review tab and try again.",
  InactiveWorkbook: OTHER_WORKBOOK,
  // Excel says so of a sheet's names, though no selection is asked for.
  InvalidSelection: OTHER_WORKBOOK,
  ItemNotFound: "A sheet or range has just been renamed or deleted. Try again.",
  RequestPayloadSizeLimitExceeded: TOO_MUCH,
  ResponsePayloadSizeLimitExceeded: TOO_MUCH,
};

/** Puts an error of Office into a planner's words, and lets any other pass. */
export function explained(error: unknown): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  const { code, message } = error;
  const general = `Excel reported an error (${code}: ${message}). Try again.`;
  return new ExcelError(MESSAGES[code] ?? general, code);
}

/** Lets through what Excel would refuse again, so that the caller can do without it. */
export function throwUnlessRefusal(error: unknown): undefined {
  if (!(error instanceof ExcelError) || error.isPassing) throw error;
}
