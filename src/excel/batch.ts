import { ExcelError, explained } from "./errors";

const PATIENCE_MS = 2_000;
const TIME_LIMIT_MS = 60_000;

type Task<T> = (context: Excel.RequestContext) => Promise<T>;

const waitingListeners = new Set<(waiting: boolean) => void>();
const slowRequests = new Set<Promise<unknown>>();
let lastChange: Promise<unknown> = Promise.resolve();

/** The one way to Excel: it waits while a cell is being edited, but never for ever. */
export async function withExcel<T>(task: Task<T>): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit: true }, (context) => {
      // Replaced on the context, so that the sync with which Excel.run ends is limited too.
      const sync = context.sync.bind(context);
      context.sync = (value) => timeLimited(sync(value));
      return task(context);
    });
  } catch (error) {
    throw explained(error);
  }
}

/** Changes take turns, so that two clicks never interleave their writes. */
export function changeWorkbook<T>(task: Task<T>): Promise<T> {
  const change = lastChange.then(() => withExcel(task));
  lastChange = change.catch(() => undefined);
  return change;
}

/** Tells when Excel is slow to answer, as it is while a cell is being edited, and when no more. */
export function onWaiting(listener: (waiting: boolean) => void): () => void {
  waitingListeners.add(listener);
  return () => waitingListeners.delete(listener);
}

export function timeLimited<T>(request: Promise<T>): Promise<T> {
  const timers: ReturnType<typeof setTimeout>[] = [];
  const silence = new Promise<never>((_, reject) => {
    const giveUp = (): void => {
      reject(
        new ExcelError(
          "Excel did not answer for a minute. Finish editing any cell, close any dialog, and try again.",
        ),
      );
    };
    const tell = (): void => {
      slowRequests.add(request);
      announceWaiting();
    };
    timers.push(setTimeout(tell, PATIENCE_MS), setTimeout(giveUp, TIME_LIMIT_MS));
  });
  return Promise.race([request, silence]).finally(() => {
    timers.forEach(clearTimeout);
    if (slowRequests.delete(request)) announceWaiting();
  });
}

function announceWaiting(): void {
  for (const listener of waitingListeners) listener(slowRequests.size > 0);
}
