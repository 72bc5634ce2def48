import type { Case } from "../../contract/contract";
import { at } from "../../common/lists";
import { pool } from "../../jobs/browser-pool";
import { partnerSheets } from "../../report/sheets/partner";
import { resultSheets } from "../../report/sheets/results";
import { SHEET_NAMES } from "../../report/sheets/names";
import { answer, type Answer } from "../../answers/answer";
import type { ScenarioResult } from "../../answers/scenarios";
import { store, type Delivery, type PlanResult, type ScenariosResult } from "../state";
import { notify, show } from "./notices";
import { readyInputs, type ReadyInputs } from "./ready";
import { changeSetting } from "./settings";
import { runTask, type TaskControls } from "./tasks";
import { showResult } from "./workbook";
import { deliver } from "./writing";

export function solve(): Promise<void> {
  return runTask("plan", async (task) => {
    const inputs = await readyInputs(task);
    if (!inputs) return;
    show({ tab: "plan" });
    await deliver(publish(await solveBaseCase(inputs, task)), task);
  });
}

/** Takes up a volume that the explanation offers. */
export async function solveAtVolume(teuDays: number): Promise<void> {
  // As a setting, 0 TEU-days would mean any volume.
  await (teuDays > 0 ? changeSetting("teuDays", String(teuDays)) : changeSetting("model", "none"));
  await solve();
}

export async function solveBaseCase(inputs: ReadyInputs, task: TaskControls): Promise<PlanResult> {
  const { tables: solvedFrom, reading } = inputs;
  const found = await search(inputs.case, task);
  return { answer: found, problems: reading.problems, solvedFrom, solvedAt: new Date() };
}

/** Puts a scenario in the place of the base case, in the pane and in the result sheets. */
export function openScenario(
  { name, problems, answer: listed }: ScenarioResult,
  { solvedFrom, base }: ScenariosResult,
): Promise<void> {
  return runTask("plan", async (task) => {
    if (!listed) return;
    const found = await search(listed.case, task);
    const scenario = listed === base.answer ? undefined : name;
    const plan = { answer: found, problems, scenario, solvedFrom, solvedAt: new Date() };
    show({ tab: "plan" });
    if (await deliver(publish(plan), task)) await showResult(SHEET_NAMES.summary);
  });
}

/** `partner` counts in the order of the offers. */
export function writePartnerPage(plan: PlanResult, partner: number): Promise<void> {
  return runTask("plan", async (task) => {
    const page = at(partnerSheets(plan.answer, plan.solvedAt), partner);
    if (!(await deliver({ sheets: [page], solvedFrom: plan.solvedFrom }, task))) return;
    await showResult(page.name);
    notify(
      "success",
      `${page.name} holds slots and TEU-days only. Print it or copy it to a new workbook: this one has your rates.`,
    );
  });
}

function search(planned: Case, task: TaskControls): Promise<Answer> {
  const report = task.search("Solving");
  const session = pool.session({
    priority: "quick",
    signal: task.signal,
    onPlan: (best, request) => {
      // Today's contract is solved alongside, and its profit is not the one being sought.
      if (request === planned) report({ best });
    },
  });
  return answer(planned, session);
}

/** Shows a plan, and gives its sheets. A search that came to nothing leaves the last ones be. */
export function publish(plan: PlanResult): Delivery {
  const { answer: found, problems, scenario, solvedAt, solvedFrom } = plan;
  store.setState({ plan });
  if (found.outcome.status === "stopped") return { sheets: [], solvedFrom };
  return {
    sheets: resultSheets(found, problems, solvedAt, scenario),
    ifPresent: partnerSheets(found, solvedAt),
    solvedFrom,
  };
}
