import type { Problem, ScenarioReading } from "../input/reading";
import { quickAnswer, type Answer } from "./answer";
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
      answer: planned && (await track(quickAnswer(planned, context.solve))),
    })),
  );
}
