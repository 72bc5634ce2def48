import type { Case } from "../../contract/contract";
import { hasCurrentContract } from "../../contract/terms";
import { withSettings } from "../../contract/variants";
import type { Outcome } from "../../planning/plan";
import { pool } from "../../jobs/browser-pool";
import { partnerSheets } from "../../report/sheets/partner";
import { resultSheets } from "../../report/sheets/results";
import { SHEET_NAMES } from "../../report/sheets/names";
import { answer, solveToday, type Answer } from "../../answers/answer";
import type { ScenarioResult } from "../../answers/scenarios";
import { subjectOf } from "../outdated";
import { digestOf } from "../plan/digest";
import { store, type Delivery, type PlanResult, type ScenariosResult } from "../state";
import { show } from "./notices";
import { readyInputs, type ReadyInputs } from "./ready";
import { requireRound } from "./rounds";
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
    const standIn = listed === base.answer ? undefined : ({ kind: "scenario", name } as const);
    const plan = { answer: found, problems, standIn, solvedFrom, solvedAt: new Date() };
    show({ tab: "plan" });
    if (await deliver(publish(plan), task)) await showResult(SHEET_NAMES.summary);
  });
}

/** Puts a saved round in the place of our own plan, likewise. */
export function solveRound(name: string): Promise<void> {
  return runTask("plan", async (task) => {
    const inputs = await readyInputs(task);
    if (!inputs) return;
    const { name: proposal } = requireRound(inputs.case.contract, name);
    const found = await solveBaseCase(
      { ...inputs, case: withSettings(inputs.case, { proposal }) },
      task,
    );
    show({ tab: "plan" });
    await deliver(publish({ ...found, standIn: { kind: "round", name: proposal } }), task);
  });
}

/** Reports the best profit so far, and then the answer as soon as its profit is settled. */
function search(planned: Case, task: TaskControls): Promise<Answer> {
  const report = task.search("Solving");
  let proven: Outcome | undefined;
  let current: Outcome | undefined;
  const reportProof = (): void => {
    if (!proven) return;
    report({
      label: "Finding the fewest changes",
      early: { case: planned, outcome: proven, current },
    });
  };
  const session = pool.session({
    priority: "quick",
    signal: task.signal,
    onPlan: (best, request) => {
      // Today's contract is solved alongside, and its profit is not the one being sought.
      if (request !== planned) return;
      if (best.status === "optimal") proven = best;
      else report({ best });
      reportProof();
    },
  });
  if (hasCurrentContract(planned.contract)) {
    void solveToday(planned, session).then((today) => {
      current = today;
      reportProof();
    });
  }
  return answer(planned, session, (early) => {
    report({ label: "Finding the reasons", early });
  });
}

/** Shows a plan, and gives its sheets. A search that came to nothing leaves the last ones be. */
export function publish(plan: PlanResult): Delivery {
  const { answer: found, problems, standIn, solvedAt, solvedFrom } = plan;
  store.setState({ plan });
  if (found.outcome.status === "stopped") return { sheets: [], solvedFrom };
  return {
    sheets: resultSheets(found, problems, solvedAt, standIn?.name),
    // The page of a round is never changed unasked.
    ifPresent: found.case.settings.proposal === undefined ? partnerSheets(found, solvedAt) : [],
    solvedFrom,
    ...subjectOf(standIn),
    memos: { [SHEET_NAMES.summary]: digestOf(plan) },
  };
}
