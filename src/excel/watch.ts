import type { Tables } from "../input/tables";
import { withExcel } from "./batch";
import { ExcelError } from "./errors";
import { currentTables, forgetReadInProgress, inputsRevision } from "./inputs";

/** Long enough for a paste or a fill to count as one edit. */
const QUIET_MS = 300;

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
  const look = (): Promise<void> => {
    inputsMayHaveChanged();
    return Promise.resolve();
  };
  await withExcel(async (context) => {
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
  await announceChange();
}

/** Also for SlotPlan's own changes to the inputs, whose events the watch ignores. */
export function inputsMayHaveChanged(): void {
  forgetReadInProgress();
  clearTimeout(timer);
  timer = setTimeout(() => void announceChange(), QUIET_MS);
}

async function announceChange(): Promise<void> {
  if (listeners.size === 0) return;
  try {
    const tables = await currentTables();
    if (inputsRevision() === announcedRevision) return;
    announcedRevision = inputsRevision();
    await Promise.all([...listeners].map((listener) => listener(tables)));
  } catch (error) {
    if (!(error instanceof ExcelError)) throw error;
    // Nobody asked for this, so nobody is told: the next event makes up for it.
    announcedRevision = undefined;
  }
}
