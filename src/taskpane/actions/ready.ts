import type { Case } from "../../contract/contract";
import { tablesToSolve } from "../../excel/watch";
import type { Inputs } from "../state";
import { readInputs } from "./inputs";
import { notify, show } from "./notices";
import { settingsSaved } from "./settings";
import type { TaskControls } from "./tasks";

export interface ReadyInputs extends Inputs {
  readonly case: Case;
}

/** Reads the workbook anew. Where it cannot be solved, this shows what to fix and gives nothing. */
export async function readyInputs(
  task: TaskControls,
  aim: "solved" | "saved" | "written" = "solved",
): Promise<ReadyInputs | undefined> {
  task.step("Reading the workbook");
  if (!(await settingsSaved())) {
    show({ tab: "settings" });
    notify(
      "error",
      `Nothing was ${aim}, since a setting is not saved. Correct it, or press Esc in it.`,
    );
    return undefined;
  }
  const inputs = await readInputs(tablesToSolve);
  if (inputs.reading.case) return { ...inputs, case: inputs.reading.case };
  // An empty workbook gets the first-run page, with its sample.
  show({ tab: inputs.isEmpty ? "plan" : "inputs" });
  notify(
    "error",
    `Nothing was ${aim}: the inputs ${inputs.isEmpty ? "are missing" : "have errors"}.`,
  );
  return undefined;
}
