// Each step goes through the code that the product itself uses, and throws a Mismatch or Excel's error.
import { at } from "../../common/lists";
import type { Settings } from "../../contract/settings";
import { withSettings } from "../../contract/variants";
import { areaAddress } from "../../input/addresses";
import { tablesFromArguments } from "../../input/find/tables";
import { readCase } from "../../input/read-case";
import { numberCell } from "../../input/values/formats";
import type { Area, Cell } from "../../input/workbook";
import { pool } from "../../jobs/browser-pool";
import { withExcel } from "../batch";
import { drawCharts } from "../draw-charts";
import { rangeAt } from "../ranges";
import { keepMemo, listSheets, stamp } from "../result-sheets";
import { resize } from "../table-edits";
import { openWorkbook } from "../workbook";
import {
  COST,
  FORMATS,
  LINES,
  marketsAt,
  PLACES,
  RATE,
  type Scratch,
  SLOTS,
  TEXTS,
} from "./scratch";

/** Excel did what was asked, but not as SlotPlan expects. It speaks of scratch data alone. */
export class Mismatch extends Error {}

interface Step {
  readonly title: string;
  readonly run: (scratch: Scratch) => Promise<void>;
}

const POLL_MS = 100;
const POLLS = { busy: 300, wrong: 20 };
const FAILURES = ["#NAME?", "#VALUE!", "#N/A", "#REF!"];
/** Of a memo, in characters: more than the pane keeps. */
const MEMO_LENGTH = 20_000;

export const SHEET_STEPS: readonly Step[] = [
  { title: "Names and tables", run: namesAndTables },
  { title: "Text stays text", run: textStaysText },
  { title: "Merged cells", run: mergedCells },
  { title: "Number formats, hidden rows and struck cells", run: formats },
  { title: "A formula and its recalculation", run: formula },
  { title: "Charts", run: charts },
  { title: "Notes kept with a sheet", run: notes },
];

export const SOLVER_STEPS: readonly Step[] = [
  { title: "A worker with the HiGHS engine", run: () => solveWith("highs") },
  { title: "A worker with the GLPK engine", run: () => solveWith("glpk") },
];

async function namesAndTables(scratch: Scratch): Promise<void> {
  const grown = { ...scratch.area("lines"), rowCount: PLACES.lines.rowCount + 1 };
  await withExcel(async (context) => {
    resize(context, { source: { kind: "table", name: scratch.table, reference: "" }, area: grown });
    await context.sync();
  });
  const workbook = openWorkbook();
  const { names, tables } = await workbook.catalogue();
  const table = tables.find(({ name }) => name === scratch.table);
  expectSame("The table covers", table && areaAddress(table.area), areaAddress(grown));
  const [named] = await workbook.resolve(names.filter(({ name }) => name === scratch.name));
  expectSame("The name stands for", named?.formula.replace(/^=/, ""), `${scratch.table}[#All]`);
}

async function textStaysText(scratch: Scratch): Promise<void> {
  expectSame("The texts came back as", await firstRow(scratch.area("texts")), TEXTS);
}

async function mergedCells(scratch: Scratch): Promise<void> {
  const [merges] = (await openWorkbook().merges([scratch.area("formats")])) ?? [];
  expectSame("The merged cells are", merges, [PLACES.merged]);
}

async function formats(scratch: Scratch): Promise<void> {
  await withExcel(async (context) => {
    rangeAt(context, scratch.area("hidden")).rowHidden = true;
    rangeAt(context, scratch.area("struck")).format.font.strikethrough = true;
    await context.sync();
  });
  const cells = await firstRow({ ...scratch.area("inTeu"), columnCount: 3 });
  const wanted = [numberCell(5, FORMATS.inTeu), 6, numberCell(46_000, FORMATS.date)];
  expectSame("The formatted numbers came back as", cells, wanted);
  const [marks] = await openWorkbook().marks([scratch.area("formats")]);
  expectSame("The hidden rows are", marks?.hiddenRows, [PLACES.hidden.row]);
  expectSame("The struck cells are", marks?.struck, [PLACES.struck]);
}

async function formula(scratch: Scratch): Promise<void> {
  const cell = scratch.area("formula");
  const ranges = [scratch.area("lines"), scratch.area("markets")].map((area) => areaAddress(area));
  for (const rate of [RATE, 2 * RATE]) {
    await withExcel(async (context) => {
      const range = rangeAt(context, cell);
      if (rate === RATE) range.formulas = [[`=SLOTPLAN.PROFIT(${ranges.join()})`]];
      else rangeAt(context, scratch.area("rate")).values = [[rate]];
      // Calculation may be manual.
      range.calculate();
      await context.sync();
    });
    const what = rate === RATE ? "The formula shows" : "After a change the formula shows";
    expectSame(what, await settled(cell, profitAt(rate)), profitAt(rate));
  }
}

/** What a cell shows once it is right, or has had time enough. */
async function settled(area: Area, wanted: number): Promise<Cell | undefined> {
  for (let polls = 0; ; polls++) {
    const [cell] = await firstRow(area);
    const shown = typeof cell === "object" && cell?.kind === "error" ? cell.text : cell;
    // Excel's word for busy depends on its language.
    const mayBeBusy = typeof shown === "string" && !FAILURES.includes(shown);
    if (shown === wanted || polls >= (mayBeBusy ? POLLS.busy : POLLS.wrong)) return shown;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

function charts(scratch: Scratch): Promise<void> {
  const { inTeu: x, struck: y, chart: position } = PLACES;
  const [colour, numberFormat] = ["#0F6CBD", "0"];
  const axis = { title: "TEU", numberFormat, min: 0, step: 1 };
  const series = [{ name: "Check", x, y, colour, look: "curve" as const }];
  const sheet = {
    ...scratch.sheet,
    charts: [{ title: "Curve", x: axis, y: axis, series, position }],
    barCharts: [{ title: "Bars", labels: x, values: y, colours: [colour], numberFormat, position }],
  };
  return withExcel(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet.name);
    await drawCharts(context, [{ worksheet, sheet }]);
    worksheet.charts.load("items/name");
    await context.sync();
    const counts = worksheet.charts.items.map((chart) => chart.series.getCount());
    await context.sync();
    expectSame(
      "The charts' numbers of series are",
      counts.map(({ value }) => value),
      [1, 1],
    );
  });
}

function notes({ sheet: { name } }: Scratch): Promise<void> {
  const memo = "α".repeat(MEMO_LENGTH);
  return withExcel(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(name);
    stamp(worksheet, { result: name, sheet: name, inputs: "", status: "", state: "current" });
    keepMemo(worksheet, memo);
    const kept = (await listSheets(context)).find(({ mark }) => mark?.sheet === name);
    expectSame("That the note came back whole is", kept?.memo === memo, true);
  });
}

async function solveWith(engine: Settings["engine"]): Promise<void> {
  // A new rate each time, or the answer would come from the cache.
  const rate = RATE + (Date.now() % 10_000);
  const planned = readCase(tablesFromArguments({ lines: LINES, markets: marketsAt(rate) })).case;
  if (!planned) throw new Mismatch("The check's own contract could not be read.");
  const outcome = await pool.session({ priority: "quick" })(withSettings(planned, { engine }));
  expectSame("The engine that ran is", outcome.engine, engine);
  expectSame("The profit is", outcome.plan?.profit, profitAt(rate));
}

function profitAt(rate: number): number {
  return SLOTS * (rate - COST);
}

async function firstRow(area: Area): Promise<readonly Cell[]> {
  return at(at(await openWorkbook().read([area]), 0), 0);
}

function expectSame(what: string, found: unknown, wanted: unknown): void {
  const [one, other] = [JSON.stringify(found ?? null), JSON.stringify(wanted)];
  if (one !== other) throw new Mismatch(`${what} ${one}, where ${other} was expected.`);
}
