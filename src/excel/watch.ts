import type { Tables } from "../input/find/tables";
import { withExcel } from "./batch";
import { ExcelError } from "./errors";
import { currentTables, forgetReadsInProgress, inputsRevision } from "./inputs";
import { followChange, forgetMerges } from "./merges";

/** Long enough for a paste or a fill to count as one edit. */
const QUIET_MS = 300;
const RETRY_MS = 5_000;

type Listener = (tables: Tables) => unknown;

const listeners = new Set<Listener>();
const pageListeners = new Set<Listener>();
let hasTurnedPage = false;
let timer: ReturnType<typeof setTimeout> | undefined;
let announcedRevision: number | undefined;

/** The listener hears of the tables when the watch starts, and then whenever they differ. */
export function onInputsChanged(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The listener hears of the tables whenever the planner has turned to another sheet. */
export function onSheetShown(listener: Listener): void {
  pageListeners.add(listener);
}

/** Reads all that there is to read, merged cells too, which may empty the undo list. */
export async function tablesToSolve(): Promise<Tables> {
  forgetMerges();
  forgetReadsInProgress();
  return currentTables().finally(announceSoon);
}

export async function watchInputs(): Promise<void> {
  try {
    await subscribe();
  } catch (error) {
    if (!(error instanceof ExcelError)) throw error;
    // Excel may be busy or in a dialog as the workbook opens.
    setTimeout(() => void watchInputs(), RETRY_MS);
    return;
  }
  await announceChange();
}

function subscribe(): Promise<void> {
  const look = (): Promise<void> => {
    inputsMayHaveChanged();
    return Promise.resolve();
  };
  return withExcel(async (context) => {
    const { worksheets } = context.workbook;
    // Any sheet will do, since an input may be a formula that draws on another.
    worksheets.onChanged.add(async (change) => {
      followChange(change);
      if (change.triggerSource !== "ThisLocalAddin") await look();
    });
    // A number format may state a unit, and a row that is hidden or struck out gets a warning.
    worksheets.onFormatChanged.add(look);
    worksheets.onRowHiddenChanged.add(look);
    worksheets.onDeleted.add(look);
    // Excel has no event for a changed name or link, so look when the user turns to another sheet.
    worksheets.onActivated.add(() => {
      hasTurnedPage = true;
      return look();
    });
    // Nothing could be read while another workbook was in front.
    context.workbook.onActivated.add(look);
    await context.sync();
  });
}

/** Also for SlotPlan's own changes to the inputs, whose events the watch ignores. */
export function inputsMayHaveChanged(): void {
  forgetReadsInProgress();
  announceSoon();
}

function announceSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => void announceChange(), QUIET_MS);
}

async function announceChange(): Promise<void> {
  if (listeners.size === 0) return;
  try {
    const { tables, revision } = await inputsRevision();
    const told = new Set([
      ...(revision === announcedRevision ? [] : listeners),
      ...(hasTurnedPage ? pageListeners : []),
    ]);
    [announcedRevision, hasTurnedPage] = [revision, false];
    await Promise.all([...told].map((listener) => listener(tables)));
  } catch (error) {
    if (!(error instanceof ExcelError)) throw error;
    // Nobody asked for this, so nobody is told: the next event makes up for it.
    announcedRevision = undefined;
  }
}
