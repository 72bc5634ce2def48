import type { Case } from "../contract/contract";
import type { Problem, ScenarioReading } from "../input/reading";
import type { Solve } from "../planning/plan";
import { profitAnswer, quickAnswer, type Answer } from "./answer";
import { tracker, type StudyContext } from "./progress";

export interface ScenarioResult {
  readonly name: string;
  readonly problems: readonly Problem[];
  /** Absent where the scenario's input has an error. It carries no `current`. */
  readonly answer?: Answer;
}

/** A result per reading, in order. One with bad input or no plan does not stop the others. */
export function runScenarios(
  readings: readonly ScenarioReading[],
  context: StudyContext,
): Promise<ScenarioResult[]> {
  const track = tracker(context);
  return Promise.all(
    readings.map(async ({ name, problems, case: planned }) => ({
      name,
      problems,
      answer: planned && (await track(rowAnswer(planned, context.solve))),
    })),
  );
}

/** A row shows the TEU-days and the slots bought, which must be those that Solve would propose. */
function rowAnswer(planned: Case, solve: Solve): Promise<Answer> {
  const { model, teuDays } = planned.settings;
  const bothAreFixed = model === "exchange" && teuDays !== undefined;
  return (bothAreFixed ? profitAnswer : quickAnswer)(planned, solve);
}
