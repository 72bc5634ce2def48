import { ExcelError } from "../../excel/errors";
import { UnsuitableCase } from "../../studies/study";
import { store, type Notice, type PageName, type View } from "../state";

/** What was asked for cannot be done. The message is for the planner. */
export class Refused extends Error {}

export function show(view: View): void {
  store.setState({ view, notice: undefined });
}

export function showInputs(): void {
  show({ tab: "inputs" });
}

/** Opens a page beneath the tab that is open. */
export function openPage(page: PageName): void {
  show({ tab: store.getState().view.tab, page });
}

export function notify(intent: Notice["intent"], text: string, action?: Notice["action"]): void {
  store.setState({ notice: { intent, text, action } });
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
  if (error instanceof ExcelError || error instanceof UnsuitableCase || error instanceof Refused) {
    return error.message;
  }
  console.error(error);
  return `SlotPlan met a fault of its own (${String(error)}). Your inputs are unchanged. Try again.`;
}
