import { saveAlias } from "../../excel/aliases";
import { ExcelError } from "../../excel/errors";
import { insertSheets } from "../../excel/insert";
import { existingResults } from "../../excel/results";
import { assignSelection, insertFormula, selectArea, showSheet } from "../../excel/selection";
import type { AliasChoice } from "../../input/account";
import type { TableName } from "../../input/reading";
import type { Area } from "../../input/workbook";
import type { StarterName } from "../../samples";
import { readInputs } from "./inputs";
import { attempt, notify, show } from "./notices";
import { runTask } from "./tasks";

export function insertStarter(starter: StarterName): Promise<void> {
  return runTask("plan", async (task) => {
    task.step("Inserting the sheets");
    const { STARTERS } = await import(/* webpackChunkName: "samples" */ "../../samples");
    await insertSheets(STARTERS[starter].sheets());
    await readInputs();
    show({ tab: starter === "template" ? "inputs" : "plan" });
  });
}

export function assignSelectionTo(table: TableName): Promise<void> {
  return attempt(async () => {
    const address = await assignSelection(table);
    await readInputs();
    notify("success", `${table} is now read from ${address}.`);
  });
}

export function chooseMeaning(choice: AliasChoice): Promise<void> {
  return attempt(async () => {
    await saveAlias(choice);
    await readInputs();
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
