import { createStore } from "zustand/vanilla";
import type { Case } from "../contract/contract";
import type { Settings } from "../contract/settings";
import type { Extras } from "../excel/results";
import type { StepResult } from "../excel/self-check";
import type { Problem, Reading } from "../input/reading";
import type { Tables } from "../input/find/tables";
import type { Solved } from "../planning/plan";
import type { Sheet } from "../report/sheet";
import type { Answer } from "../answers/answer";
import type { ScenarioResult } from "../answers/scenarios";
import type { StudyName } from "../studies/catalogue";
import type { StudyAnswer } from "../studies/run";
import type { Progress } from "../answers/progress";
import type { Digest } from "./plan/digest";
import type { Draft } from "./rounds/draft";

export type Tab = "inputs" | "plan" | "rounds" | "what-if" | "settings";

export type PageName = StudyName | "scenarios" | "round" | "formulas" | "self-check";

export interface View {
  readonly tab: Tab;
  /** The page that is open beneath the tab, in place of its own. */
  readonly page?: PageName;
  /** On the page of a round: the saved round that it shows. Absent: a new one. */
  readonly round?: string;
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

export interface StandIn {
  readonly kind: "scenario" | "round";
  readonly name: string;
}

export interface PlanResult extends Result {
  readonly answer: Answer;
  readonly problems: readonly Problem[];
  /** The scenario or the round that stands in for the base case. */
  readonly standIn?: StandIn;
}

export interface ScenariosResult extends Result {
  readonly rows: readonly ScenarioResult[];
  readonly base: ScenarioResult;
}

export interface FinishedStudy extends Result, StudyAnswer {
  readonly case: Case;
}

/** Each lane does one task at a time, and a plan never waits for a study. */
export type Lane = "plan" | "study";

export interface Task {
  readonly label: string;
  readonly best?: Solved;
  /** The answer once its profit is settled, while the slots and the reasons are still sought. */
  readonly early?: Answer;
  readonly progress?: Progress & { readonly counting: "point" | "scenario" };
  /** Absent while there is no search to stop. */
  readonly stop?: () => void;
}

/** Sheets on their way to the workbook. */
export interface Delivery extends Extras {
  readonly sheets: readonly Sheet[];
  /** Written only where the workbook already has them. */
  readonly ifPresent?: readonly Sheet[];
  readonly solvedFrom: Tables;
}

export interface Notice {
  readonly intent: "success" | "warning" | "error";
  readonly text: string;
  /** What the planner is likely to want next. */
  readonly action?: { readonly label: string; readonly run: () => unknown };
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
  /** The plan that the workbook was saved with. It shows until there is a new one. */
  readonly lastPlan?: Digest;
  /** Each is kept until it is saved or taken back. */
  readonly drafts: readonly Draft[];
  /** The counter-offers to the round that their case is fixed at. */
  readonly replies?: FinishedStudy;
  readonly scenarios?: ScenariosResult;
  readonly studies: Readonly<Partial<Record<StudyName, FinishedStudy>>>;
  /** Results that Excel refused, kept so that they need not be solved again. */
  readonly unwritten: readonly (Delivery & { readonly fault: string })[];
  readonly notice?: Notice;
  /** The report comes once the last step is done. */
  readonly selfCheck?: { readonly steps: readonly StepResult[]; readonly report?: string };
}

export const store = createStore<State>(() => ({
  view: { tab: "plan" },
  refusedSettings: new Map(),
  tasks: {},
  drafts: [],
  waitingForExcel: false,
  studies: {},
  unwritten: [],
}));
