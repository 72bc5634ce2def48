// The ribbon's buttons. They work with the pane closed, so nothing here may import React.
import { showPane } from "../excel/host";
import { SHEET_NAMES } from "../report/sheets/names";
import { refresh } from "./actions/refresh";
import { solve } from "./actions/solve";
import { showResult } from "./actions/workbook";
import { store } from "./state";

export async function solveCommand(): Promise<void> {
  await solve();
  await (needsAttention() ? showPane() : turnTo(SHEET_NAMES.summary));
}

export async function refreshCommand(): Promise<void> {
  await refresh();
  const rows = store.getState().scenarios?.rows ?? [];
  if (needsAttention() || rows.some(({ answer }) => !answer)) await showPane();
  else await turnTo(rows.length > 0 ? SHEET_NAMES.scenarios : SHEET_NAMES.summary);
}

function needsAttention(): boolean {
  const { plan, unwritten, notice } = store.getState();
  const failed = unwritten.length > 0 || (notice !== undefined && notice.intent !== "success");
  return failed || !plan?.answer.outcome.plan;
}

/** With the pane closed, this is the one sign that the work is done. */
function turnTo(sheet: string): Promise<void> {
  // Excel refuses while another workbook is in front, and then nobody is looking.
  return showResult(sheet).catch(() => undefined);
}
