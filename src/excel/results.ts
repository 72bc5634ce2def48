import type { Tables } from "../input/find/tables";
import type { Sheet } from "../report/sheet";
import { changeWorkbook, withExcel } from "./batch";
import { drawCharts, removeCharts } from "./draw-charts";
import { clearSheet, drawSheets } from "./draw-sheets";
import { ExcelError } from "./errors";
import { latestTables } from "./inputs";
import { fingerprintFor, type Subject } from "./meaning";
import { freeSheetName, loadPermissions, requireWritable } from "./permissions";
import {
  highlightNotices,
  keepMemo,
  listSheets,
  stamp,
  statusLine,
  type Mark,
  type SheetEntry,
} from "./result-sheets";

export interface ExistingResult {
  /** The name that the report gave it. */
  readonly name: string;
  /** Its name in the workbook, which differs where the user has a sheet of the first name. */
  readonly sheet: string;
  /** Written whole, from the inputs as they now are. */
  readonly current: boolean;
}

export interface Extras extends Subject {
  /** Plain data to keep with a sheet, by the report's name for it. */
  readonly memos?: Readonly<Record<string, unknown>>;
}

interface Target {
  readonly sheet: Sheet;
  readonly mark: Mark;
  readonly existing: Excel.Worksheet | undefined;
}

/**
 * Writes reports to sheets of SlotPlan's own, and gives those sheets' names. Until the last cell
 * is written, every one says that it is incomplete. After a failure, simply call it again.
 */
export function writeResults(
  sheets: readonly Sheet[],
  solvedFrom: Tables,
  { memos = {}, ...subject }: Extras = {},
): Promise<string[]> {
  return changeWorkbook(async (context) => {
    loadPermissions(context);
    const entries = await listSheets(context);
    const targets = chooseTargets(sheets, entries, {
      ...subject,
      inputs: fingerprintFor(solvedFrom, subject),
    });
    requireWritable(context, { addsSheets: targets.some(({ existing }) => !existing) });
    for (const target of targets) requireReusable(target, solvedFrom);

    // Excel runs a request in order and stops at a failure, so all notices precede any change.
    const drawings = targets.map(({ sheet, mark, existing }) => {
      const worksheet = existing ?? context.workbook.worksheets.add(mark.sheet);
      stamp(worksheet, mark);
      return { worksheet, mark, sheet: withStatusLine(sheet, statusLine(mark)) };
    });
    for (const { existing } of targets) {
      if (!existing) continue;
      removeCharts(existing);
      clearSheet(existing);
    }
    await drawSheets(context, drawings);
    await drawCharts(context, drawings);
    for (const { worksheet } of drawings) highlightNotices(worksheet);
    const tables = latestTables() ?? solvedFrom;
    for (const { worksheet, mark } of drawings) {
      keepMemo(worksheet, memos[mark.result]);
      stamp(worksheet, { ...mark, state: stateAgainst(tables, mark) });
    }
    for (const entry of entries) {
      if (!targets.some(({ existing }) => existing === entry.worksheet)) restamp(entry, tables);
    }
    await context.sync();

    return targets.map(({ mark }) => mark.sheet);
  });
}

export async function existingResults(): Promise<ExistingResult[]> {
  const entries = await withExcel(listSheets);
  const tables = latestTables();
  return entries.flatMap(({ mark }) => {
    if (!mark) return [];
    // A protected sheet keeps the mark that it had.
    const state = tables && mark.state !== "writing" ? stateAgainst(tables, mark) : mark.state;
    return [{ name: mark.result, sheet: mark.sheet, current: state === "current" }];
  });
}

/** What was kept with a result when it was last written whole. */
export async function resultMemo(name: string): Promise<unknown> {
  const entries = await withExcel(listSheets);
  return entries.find(({ mark }) => mark?.result === name && mark.state !== "writing")?.memo;
}

/**
 * Makes the result sheet that is on show say whether it was solved from these tables. The others
 * wait until they are shown, since a write just after an edit would cost the planner its Undo.
 */
export function markStaleResults(tables: Tables): Promise<void> {
  return changeWorkbook(async (context) => {
    loadPermissions(context);
    const shown = context.workbook.worksheets.getActiveWorksheet().load("name");
    const entry = (await listSheets(context)).find(({ mark }) => mark?.sheet === shown.name);
    if (entry && !context.workbook.readOnly) restamp(entry, tables);
  });
}

function restamp({ worksheet, mark }: SheetEntry, tables: Tables): void {
  if (!mark || mark.state === "writing" || worksheet.protection.protected) return;
  const state = stateAgainst(tables, mark);
  if (state !== mark.state) stamp(worksheet, { ...mark, state });
}

function stateAgainst(tables: Tables, mark: Mark): Mark["state"] {
  return mark.inputs === fingerprintFor(tables, mark) ? "current" : "stale";
}

function chooseTargets(
  sheets: readonly Sheet[],
  entries: readonly SheetEntry[],
  origin: Subject & Pick<Mark, "inputs">,
): Target[] {
  const taken = entries.map(({ worksheet }) => worksheet.name);
  return sheets.map((sheet) => {
    const existing = entries.find(({ mark }) => mark?.result === sheet.name)?.worksheet;
    const name = existing?.name ?? freeSheetName(sheet.name, taken);
    taken.push(name);
    const line = sheet.rows[1]?.[0];
    const status = typeof line === "string" ? line : "";
    const mark: Mark = { ...origin, result: sheet.name, sheet: name, status, state: "writing" };
    return { sheet, mark, existing };
  });
}

function requireReusable({ existing }: Target, { grids }: Tables): void {
  if (!existing) return;
  if (existing.protection.protected) {
    throw new ExcelError(
      `The sheet ${existing.name} is protected, so nothing was written. ` +
        "Unprotect it on the Review tab, or rename it to keep it as it is, and try again.",
    );
  }
  const input = grids.find(({ corner }) => corner?.sheet === existing.name);
  if (input) {
    throw new ExcelError(
      `The table ${input.name} is on the sheet ${existing.name}, which writing results would clear. ` +
        "Rename that sheet to keep it, and solve again.",
    );
  }
}

function withStatusLine(sheet: Sheet, line: string): Sheet {
  const [title = [], status = [], ...body] = sheet.rows;
  return { ...sheet, rows: [title, [line, ...status.slice(1)], ...body] };
}
