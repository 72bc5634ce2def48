import { existingResults, writeResults } from "../../excel/results";
import type { Sheet } from "../../report/sheet";
import { store, type Delivery } from "../state";
import { faultOf } from "./notices";
import { runTask, type TaskControls } from "./tasks";

/** Tells whether the sheets were written. If not, they are kept for `retryWriting`. */
export async function deliver(delivery: Delivery, task: TaskControls): Promise<boolean> {
  task.step("Writing the sheets");
  const failures = await write(delivery).then(
    () => [],
    (error: unknown) => [{ ...delivery, fault: faultOf(error) }],
  );
  store.setState(({ unwritten }) => ({
    unwritten: [...withoutSheetsOf(delivery, unwritten), ...failures],
  }));
  return failures.length === 0;
}

export function retryWriting(): Promise<void> {
  return runTask("plan", async (task) => {
    for (const delivery of store.getState().unwritten) await deliver(delivery, task);
  });
}

export function abandonWriting(): void {
  store.setState({ unwritten: [] });
}

async function write(delivery: Delivery): Promise<void> {
  const { sheets, ifPresent = [], solvedFrom, ...about } = delivery;
  const existing = ifPresent.length > 0 ? await existingResults() : [];
  const present = ifPresent.filter((sheet) => existing.some(({ name }) => name === sheet.name));
  if (sheets.length + present.length > 0)
    await writeResults([...sheets, ...present], solvedFrom, about);
}

/** A retry must never put older results over newer ones. */
function withoutSheetsOf<Old extends Delivery>(newer: Delivery, older: readonly Old[]): Old[] {
  const replaced = new Set([...newer.sheets, ...(newer.ifPresent ?? [])].map(({ name }) => name));
  const kept = (sheets: readonly Sheet[] = []): Sheet[] =>
    sheets.filter(({ name }) => !replaced.has(name));
  return older
    .map((old) => ({ ...old, sheets: kept(old.sheets), ifPresent: kept(old.ifPresent) }))
    .filter(({ sheets }) => sheets.length > 0);
}
