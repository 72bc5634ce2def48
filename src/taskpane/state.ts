import { createStore } from "zustand/vanilla";
import type { Settings } from "../contract/settings";
import type { Problem, Reading } from "../input/reading";
import type { Tables } from "../input/find/tables";
import type { Solved } from "../planning/plan";
import type { Sheet } from "../report/sheet";
import type { Answer } from "../answers/answer";
import type { ScenarioResult } from "../answers/scenarios";
import type { StudyName } from "../studies/catalogue";
import type { StudyAnswer } from "../studies/run";
import type { Progress } from "../answers/progress";

export type Tab = "plan" | "inputs" | "settings" | "studies" | "formulas";

export interface View {
  readonly tab: Tab;
  /** The page that is open under Studies, in place of their list. */
  readonly study?: StudyName | "scenarios";
}

export interface Inputs {
  readonly tables: Tables;
  readonly reading: Reading;
  /** The workbook has none of SlotPlan's tables yet. */
  readonly isEmpty: boolean;
  /** As far as they could be read, which `reading` does not give while any table has an error. */
  readonly settings: Settings;
}

/** What was typed for a setting, and why it was not saved. */
export interface Refusal {
  readonly text: string;
  readonly fault: string;
}

interface Result {
  readonly solvedFrom: Tables;
  readonly solvedAt: Date;
}

export interface PlanResult extends Result {
  readonly answer: Answer;
  readonly problems: readonly Problem[];
  /** Absent for the base case. */
  readonly scenario?: string;
}

export interface ScenariosResult extends Result {
  readonly rows: readonly ScenarioResult[];
  readonly base: ScenarioResult;
}

export type FinishedStudy = Result & StudyAnswer;

/** Each lane does one task at a time, and a plan never waits for a study. */
export type Lane = "plan" | "study";

export interface Task {
  readonly label: string;
  readonly best?: Solved;
  readonly progress?: Progress & { readonly counting: "point" | "scenario" };
  /** Absent while there is no search to stop. */
  readonly stop?: () => void;
}

/** Sheets on their way to the workbook. */
export interface Delivery {
  readonly sheets: readonly Sheet[];
  /** Written only where the workbook already has them. */
  readonly ifPresent?: readonly Sheet[];
  readonly solvedFrom: Tables;
}

export interface Notice {
  readonly intent: "success" | "warning" | "error";
  readonly text: string;
}

/** All that the pane shows. The ribbon changes it too, so the pane is up to date when it opens. */
export interface State {
  readonly view: View;
  /** Absent until the workbook has been read. */
  readonly inputs?: Inputs;
  readonly refusedSettings: ReadonlyMap<keyof Settings, Refusal>;
  readonly tasks: Readonly<Partial<Record<Lane, Task>>>;
  readonly waitingForExcel: boolean;
  readonly plan?: PlanResult;
  readonly scenarios?: ScenariosResult;
  readonly studies: Readonly<Partial<Record<StudyName, FinishedStudy>>>;
  /** Results that Excel refused, kept so that they need not be solved again. */
  readonly unwritten: readonly (Delivery & { readonly fault: string })[];
  readonly notice?: Notice;
}

export const store = createStore<State>(() => ({
  view: { tab: "plan" },
  refusedSettings: new Map(),
  tasks: {},
  waitingForExcel: false,
  studies: {},
  unwritten: [],
}));
