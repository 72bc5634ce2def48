import type { Tables } from "../input/find/tables";
import { withExcel } from "./batch";
import { ExcelError } from "./errors";
import { forgetReadsInProgress, inputsRevision } from "./inputs";

/** Long enough for a paste or a fill to count as one edit. */
const QUIET_MS = 300;
const RETRY_MS = 5_000;

type Listener = (tables: Tables) => unknown;

const listeners = new Set<Listener>();
let timer: ReturnType<typeof setTimeout> | undefined;
let announcedRevision: number | undefined;

/** The listener hears of the tables when the watch starts, and then whenever they differ. */
export function onInputsChanged(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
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
    worksheets.onChanged.add(async ({ triggerSource }) => {
      if (triggerSource !== "ThisLocalAddin") await look();
    });
    worksheets.onDeleted.add(look);
    // Excel has no event for a changed name or link, so look when the user turns to another sheet.
    worksheets.onActivated.add(look);
    await context.sync();
  });
}

/** Also for SlotPlan's own changes to the inputs, whose events the watch ignores. */
export function inputsMayHaveChanged(): void {
  forgetReadsInProgress();
  clearTimeout(timer);
  timer = setTimeout(() => void announceChange(), QUIET_MS);
}

async function announceChange(): Promise<void> {
  if (listeners.size === 0) return;
  try {
    const { tables, revision } = await inputsRevision();
    if (revision === announcedRevision) return;
    announcedRevision = revision;
    await Promise.all([...listeners].map((listener) => listener(tables)));
  } catch (error) {
    if (!(error instanceof ExcelError)) throw error;
    // Nobody asked for this, so nobody is told: the next event makes up for it.
    announcedRevision = undefined;
  }
}
