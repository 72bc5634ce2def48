import { counted } from "../../common/numbers";
import { listed } from "../../common/phrases";
import { recalculateFormulas } from "../../excel/recalculate";
import { existingResults } from "../../excel/results";
import type { Tables } from "../../input/find/tables";
import { SHEET_NAMES } from "../../report/sheets/names";
import { STUDIES, STUDY_NAMES } from "../../studies/catalogue";
import { store, type Delivery } from "../state";
import { faultOf, notify, show } from "./notices";
import { briefOf } from "./pages";
import { readyInputs } from "./ready";
import { publish, solveBaseCase } from "./solve";
import { solveScenarios, solveStudy } from "./studies";
import { savedRange } from "./study-ranges";
import { runTask, type TaskControls } from "./tasks";
import { deliver } from "./writing";

/** Brings the plan, every scenario, the workbook's studies and its formulas up to date. */
export function refresh(): Promise<void> {
  return runTask("plan", async (task) => {
    const inputs = await readyInputs(task);
    if (!inputs) return;
    const existing = (await existingResults()).map(({ name }) => name);

    const baseCase = await solveBaseCase(inputs, task);
    const plan = publish(baseCase);
    const scenarios = task.signal.aborted ? undefined : await solveScenarios(baseCase, task);
    if (scenarios && !store.getState().view.page) {
      show(scenarios.count > 0 ? { tab: "what-if", page: "scenarios" } : { tab: "plan" });
    }
    const studies = await refreshStudies(existing, inputs.tables, task);

    const listsScenarios =
      scenarios && (scenarios.count > 0 || existing.includes(scenarios.sheet.name));
    const sheets = [...plan.sheets, ...(listsScenarios ? [scenarios.sheet] : [])];
    for (const delivery of [{ ...plan, sheets }, ...studies.deliveries])
      await deliver(delivery, task);
    // After the studies, since it quotes them.
    if (existing.includes(SHEET_NAMES.brief) && !task.signal.aborted) {
      await deliver(await briefOf(baseCase, task), task);
    }
    if (task.signal.aborted) {
      notify("warning", "Refresh was stopped. What had been solved by then is kept.");
      return;
    }
    task.step("Calculating the formulas");
    await recalculateFormulas();
    if (studies.faults.length > 0) notify("warning", studies.faults.join(" "));
    else if (store.getState().unwritten.length === 0) {
      notify("success", summary(scenarios?.count ?? 0, studies.deliveries.length));
    }
  });
}

/** A study that no longer suits the inputs keeps its sheet, which says that it is out of date. */
async function refreshStudies(
  existing: readonly string[],
  tables: Tables,
  task: TaskControls,
): Promise<{ deliveries: Delivery[]; faults: string[] }> {
  const deliveries: Delivery[] = [];
  const faults: string[] = [];
  for (const name of STUDY_NAMES) {
    if (task.signal.aborted || !existing.includes(STUDIES[name].sheet)) continue;
    try {
      deliveries.push(await solveStudy(name, savedRange(name), tables, task));
    } catch (error) {
      faults.push(`${STUDIES[name].title} was not refreshed. ${faultOf(error)}`);
    }
  }
  return { deliveries, faults };
}

function summary(scenarios: number, studies: number): string {
  const parts = [
    "the plan",
    ...(scenarios > 0 ? [counted(scenarios, "scenario")] : []),
    ...(studies > 0 ? [counted(studies, "study", "studies")] : []),
    "the formulas",
  ];
  return `Refreshed ${listed(parts)}.`;
}
