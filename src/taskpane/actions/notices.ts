import { ExcelError } from "../../excel/errors";
import { UnsuitableCase } from "../../studies/study";
import { store, type Notice, type View } from "../state";

export function show(view: View): void {
  store.setState({ view, notice: undefined });
}

export function notify(intent: Notice["intent"], text: string): void {
  store.setState({ notice: { intent, text } });
}

export function dismissNotice(): void {
  store.setState({ notice: undefined });
}

/** Runs what the user asked for. A failure becomes a notice, so this never rejects. */
export async function attempt(action: () => Promise<unknown>): Promise<void> {
  dismissNotice();
  try {
    await action();
  } catch (error) {
    notify("error", faultOf(error));
  }
}

/** An error in a planner's words. One that we did not foresee also goes to the console. */
export function faultOf(error: unknown): string {
  if (error instanceof ExcelError || error instanceof UnsuitableCase) return error.message;
  console.error(error);
  return `SlotPlan met a fault of its own (${String(error)}). Your inputs are unchanged. Try again.`;
}
