import { readCase } from "../../input/read-case";
import { readScenarios } from "../../input/read-scenarios";
import type { Tables } from "../../input/find/tables";
import { pool } from "../../jobs/browser-pool";
import type { Priority } from "../../jobs/crew";
import type { Solve, Status } from "../../planning/plan";
import { BASE_CASE, scenariosSheet } from "../../report/comparison/scenarios";
import type { ForBrief } from "../../report/sheets/brief";
import type { Sheet } from "../../report/sheet";
import { STUDIES, type StudyName } from "../../studies/catalogue";
import { runStudy, studySheet, type StudyAnswer } from "../../studies/run";
import { runScenarios } from "../../answers/scenarios";
import type { StudyContext } from "../../answers/progress";
import { UnsuitableCase } from "../../studies/study";
import { store, type Delivery, type PlanResult } from "../state";
import { isOutdated } from "../outdated";
import { openPage } from "./notices";
import { readyInputs } from "./ready";
import { rangeSettings, savedRange, saveRange, type StudyRange } from "./study-ranges";
import { runTask, type TaskControls } from "./tasks";
import { deliver } from "./writing";

/** Opens a study's page, and runs it unless it is answered already or waits for something. */
export async function ask(name: StudyName): Promise<void> {
  openPage(name);
  const { inputs, studies, tasks } = store.getState();
  const planned = inputs?.reading.case;
  if (!planned || tasks.study || STUDIES[name].lacks?.(planned) !== undefined) return;
  const last = studies[name];
  if (!last || isOutdated(last.solvedFrom, inputs, STUDIES[name]))
    await study(name, savedRange(name));
}

export function study(name: StudyName, range: StudyRange): Promise<void> {
  return runTask("study", async (task) => {
    const inputs = await readyInputs(task);
    if (!inputs) return;
    await deliver(await solveStudy(name, range, inputs.tables, task), task);
    await saveRange(name, range);
  });
}

/**
 * Shows a study and gives its sheet, which after a stop has the points that were finished. Where
 * there are none, the last results are worth more, and there is no sheet.
 */
export async function solveStudy(
  name: StudyName,
  range: StudyRange,
  solvedFrom: Tables,
  task: TaskControls,
): Promise<Delivery> {
  const { case: planned, problems } = readCase(solvedFrom, rangeSettings(name, range));
  if (!planned) {
    const errors = problems.filter(({ severity }) => severity === "error");
    throw new UnsuitableCase(errors.map(({ message }) => message).join(" "));
  }
  const context = contextOf(task, STUDIES[name].title, "point");
  const statuses = new Set<Status>();
  const solve: Solve = async (request) => {
    const outcome = await context.solve(request);
    statuses.add(outcome.status);
    return outcome;
  };
  const show = (answer: StudyAnswer, solvedAt = new Date()): void => {
    const shown = { ...answer, case: planned, solvedFrom, solvedAt };
    store.setState(({ studies }) => ({ studies: { ...studies, [name]: shown } }));
  };
  const answer = await runStudy(name, planned, { ...context, solve, onPartial: show });
  if (task.signal.aborted && [...statuses].every((status) => status === "stopped"))
    return { sheets: [], solvedFrom };

  const solvedAt = new Date();
  show(answer, solvedAt);
  const { sheet, readsRoundsOrWeeks } = STUDIES[name];
  const points: ForBrief = { risk: answer.report.risk, concede: answer.report.concede };
  const sheets = [studySheet(answer, solvedAt)];
  return { sheets, solvedFrom, readsRoundsOrWeeks, memos: { [sheet]: points } };
}

/** Shows every scenario beside the base case, and gives their sheet. */
export async function solveScenarios(
  baseCase: PlanResult,
  task: TaskControls,
): Promise<{ sheet: Sheet; count: number }> {
  const { answer, problems, solvedFrom } = baseCase;
  const rows = await runScenarios(
    readScenarios(solvedFrom),
    contextOf(task, "Solving", "scenario"),
  );
  const base = { name: BASE_CASE, problems, answer };
  const solvedAt = new Date();
  store.setState({ scenarios: { rows, base, solvedFrom, solvedAt } });
  return { sheet: scenariosSheet(rows, base, solvedAt), count: rows.length };
}

export function contextOf(
  task: TaskControls,
  label: string,
  counting: "point" | "scenario",
  priority: Priority = "bulk",
): StudyContext {
  const report = task.search(label);
  return {
    solve: pool.session({ priority, signal: task.signal }),
    onProgress: (progress) => {
      report({ progress: { ...progress, counting } });
    },
  };
}
