import type { ScenarioReading } from "../input/reading";
import { quickAnswer } from "./answer";
import type { ScenarioResult } from "./results";
import { tracker, type StudyContext } from "./study";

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
