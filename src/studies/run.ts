import type { Case, SlotTrade } from "../contract/contract";
import { DEFAULT_SETTINGS, type Settings } from "../contract/settings";
import { settingRows } from "../input/vocabulary/settings";
import type { Solve, Status } from "../planning/plan";
import type { StudyReport } from "../report/comparison/report";
import type { Sheet } from "../report/sheet";
import { reportSheet } from "../report/comparison/sheet";
import { STUDIES, type StudyName } from "./catalogue";
import { type Findings, type Solving, type StudyPlan, UnsuitableCase } from "./study";

/** Any study's result, as plain data that every front end can show. */
export interface StudyAnswer {
  readonly name: StudyName;
  readonly report: StudyReport & Findings;
  readonly json: object;
  readonly statuses: readonly Status[];
}

/** Rejects with `UnsuitableCase` where the input lacks what the study needs. */
export async function runStudy(
  name: StudyName,
  planned: Case,
  context: Solving<StudyAnswer>,
): Promise<StudyAnswer> {
  const study = STUDIES[name];
  const lack = study.lacks?.(planned);
  if (lack !== undefined) throw new UnsuitableCase(lack);
  const answerOf = (result: unknown): StudyAnswer => {
    const found = study.findings(result, planned);
    const notes = [...found.notes, ...settingsNotes(planned.settings)];
    return {
      name,
      report: { title: study.title, ...found, notes },
      json: study.json(result, planned),
      statuses: study.statuses(result),
    };
  };
  const onPartial = (result: unknown): void => context.onPartial?.(answerOf(result));
  return answerOf(await study.solve(planned, { ...context, onPartial }));
}

export function studySheet({ name, report }: StudyAnswer, solvedAt: Date): Sheet {
  return reportSheet(STUDIES[name].sheet, report, solvedAt);
}

/** A point's slots. Where only its profit was sought, it takes a solve to change the fewest. */
export async function slotsToPropose(
  { trades, settings, point }: StudyPlan,
  { contract }: Case,
  solve: Solve,
): Promise<readonly SlotTrade[] | undefined> {
  if (!trades || !settings) return trades;
  const { plan } = await solve({ contract, settings });
  return plan && plan.profit >= (point.profit ?? Infinity) ? plan.trades : trades;
}

/** A sheet that is taken to a meeting must say what it assumes. */
function settingsNotes(settings: Settings): string[] {
  const defaults = new Map(settingRows(DEFAULT_SETTINGS).map(({ name, value }) => [name, value]));
  const changed = settingRows(settings)
    .filter(({ name, value }) => value !== defaults.get(name))
    .map(({ name, value }) => `${name} = ${value}`);
  return changed.length > 0 ? [`Settings other than the defaults: ${changed.join("; ")}.`] : [];
}
