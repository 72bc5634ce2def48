import { ExcelError } from "../../excel/errors";
import { insertSheets } from "../../excel/insert";
import { existingResults } from "../../excel/results";
import { assignSelection, insertFormula, selectArea, showSheet } from "../../excel/selection";
import type { TableName } from "../../input/reading";
import type { Area } from "../../input/workbook";
import { readInputs } from "./inputs";
import { attempt, notify, show } from "./notices";
import { runTask } from "./tasks";

export type Starter = "intra-asia" | "alliance" | "template";

export function insertStarter(starter: Starter): Promise<void> {
  return runTask("plan", async (task) => {
    task.step("Inserting the sheets");
    const samples = await import(/* webpackChunkName: "samples" */ "../../samples");
    const isTemplate = starter === "template";
    await insertSheets(samples.STARTERS[starter].sheets());
    await readInputs();
    show({ tab: isTemplate ? "inputs" : "plan" });
  });
}

export function assignSelectionTo(table: TableName): Promise<void> {
  return attempt(async () => {
    const address = await assignSelection(table);
    await readInputs();
    notify("success", `${table} is now read from ${address}.`);
  });
}

export function enterFormula(formula: string): Promise<void> {
  return attempt(async () => {
    notify("success", `The formula is in ${await insertFormula(formula)}.`);
  });
}

export function goToCells(area: Area): Promise<void> {
  return attempt(() => selectArea(area));
}

export function goToResult(name: string): Promise<void> {
  return attempt(() => showResult(name));
}

/** Finds the sheet by the report's name for it, which a sheet of the user's may have taken. */
export async function showResult(name: string): Promise<void> {
  const result = (await existingResults()).find((existing) => existing.name === name);
  if (!result) throw new ExcelError(`${name} is not in this workbook. Solve again to write it.`);
  await showSheet(result.sheet);
}
