import { timeLimited } from "./batch";
import { ExcelError } from "./errors";

/** Keeps plain data in the workbook, out of sight, so that it is there after reopening. */
export function remember(key: string, value: unknown): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(key, value);
  const saved = new Promise<void>((resolve, reject) => {
    settings.saveAsync(({ status, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else reject(new ExcelError(`Excel could not save to the workbook (${error.message}).`));
    });
  });
  return timeLimited(saved);
}

export function recall(key: string): unknown {
  return Office.context.document.settings.get(key) ?? undefined;
}
