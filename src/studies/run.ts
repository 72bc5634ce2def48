import { difference } from "../common/numbers";
import type { Case, SlotTrade } from "../contract/contract";
import { DEFAULT_SETTINGS, type Settings } from "../contract/settings";
import { essentials } from "../contract/variants";
import { settingRows } from "../input/vocabulary/settings";
import type { Solve, Status } from "../planning/plan";
import type { StudyReport } from "../report/comparison/report";
import { reportSheet } from "../report/comparison/sheet";
import type { Sheet } from "../report/sheet";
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
  const basis = study.basis(planned);
  const answerOf = (result: unknown): StudyAnswer => {
    const found = study.findings(result, basis);
    const notes = [...found.notes, ...settingsNotes(essentials(planned).settings, basis.settings)];
    return {
      name,
      report: { title: study.title, boxes: basis.settings.boxes, ...found, notes },
      json: study.json(result, basis),
      statuses: study.statuses(result),
    };
  };
  const onPartial = (result: unknown): void => context.onPartial?.(answerOf(result));
  return answerOf(await study.solve(basis, { ...context, onPartial }));
}

export function studySheet({ name, report }: StudyAnswer, solvedAt: Date): Sheet {
  return reportSheet(STUDIES[name].sheet, report, solvedAt);
}

/** A point's slots. Where only its profit was sought, it takes a solve to change the fewest. */
export async function slotsToPropose(
  { trades, variant, point }: StudyPlan,
  solve: Solve,
): Promise<readonly SlotTrade[] | undefined> {
  if (!trades || !variant) return trades;
  const { plan } = await solve(variant);
  return plan && (difference(plan.profit, point.profit) ?? -1) >= 0 ? plan.trades : trades;
}

/** A sheet that is taken to a meeting must say what it assumes. */
function settingsNotes(asked: Settings, taken: Settings): string[] {
  const [defaults, used] = [settingTexts(DEFAULT_SETTINGS), settingTexts(taken)];
  const chosen = settingTexts(asked).filter((text) => !defaults.includes(text));
  const note = (lead: string, texts: readonly string[]): string[] =>
    texts.length > 0 ? [`${lead}: ${texts.join("; ")}.`] : [];
  const kept = chosen.filter((text) => used.includes(text));
  const aside = chosen.filter((text) => !used.includes(text));
  return [
    ...note("Settings other than the defaults", kept),
    ...note("Set aside for this study", aside),
  ];
}

function settingTexts(settings: Settings): string[] {
  return settingRows(settings).map(({ name, value }) => `${name} = ${value}`);
}
