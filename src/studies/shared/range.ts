import { difference, figure, roundDown, significant, tidy } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import type { Settings } from "../../contract/settings";
import { UnsuitableCase } from "../study";

const MOST_POINTS = 200;

export const WHOLE_RANGE = { "Study from": "From", "Study to": "To", "Study step": "Step" };

interface Steps {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

/** The values that a study visits: its own range, with whatever the settings say instead. */
export function studyValues(settings: Partial<Settings>, own: Steps): number[] {
  const { studyFrom: from = own.from, studyTo: to = own.to, studyStep: step = own.step } = settings;
  if (step <= 0) throw new UnsuitableCase(`Study step (${figure(step)}) must be above 0.`);
  if (from > to) {
    throw new UnsuitableCase(
      `This study would start at ${figure(from)} and end at ${figure(to)}. Lower Study from or raise Study to.`,
    );
  }
  const length = roundDown((to - from) / step) + 1;
  if (length > MOST_POINTS) {
    throw new UnsuitableCase(
      `From ${figure(from)} to ${figure(to)} in steps of ${figure(step)} makes ${figure(length)} points, and a study takes at most ${MOST_POINTS}. Raise Study step, or narrow Study from and Study to.`,
    );
  }
  return Array.from({ length }, (_, index) => difference(index * step, -from) ?? from);
}

export const ALLOWANCE_STEP = 0.1;

export function isAllowance(change: number): boolean {
  return change >= -1 && change <= 5;
}

/** The workbook's own Allowance change, with so many steps added. */
export function allowancesAround({ settings }: Case, steps: readonly number[]): number[] {
  const own = settings.allowanceChange;
  return steps
    .map((step) => (step === 0 ? own : tidy(own + step * ALLOWANCE_STEP)))
    .filter((change) => change === own || isAllowance(change));
}

/** The nearest of 1, 2, 5, 10, 20, 50 and so on, downwards too. */
export function roundStep(wanted: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(wanted));
  const distance = (step: number): number => Math.abs(Math.log(step / wanted));
  return [1, 2, 5, 10]
    .map((multiple) => significant(multiple * magnitude))
    .reduce((best, step) => (distance(step) < distance(best) ? step : best));
}
