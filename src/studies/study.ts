import type { Point } from "../answers/point";
import type { StudyContext } from "../answers/progress";
import type { Case, SlotTrade } from "../contract/contract";
import type { Settings } from "../contract/settings";
import type { Status } from "../planning/plan";
import type { StudyReport } from "../report/comparison/report";
import type { Range } from "../report/range";
import type { Sheet } from "../report/sheet";
import type { ForBrief } from "../report/sheets/brief";

/** The study cannot run on this input. The message is for the planner. */
export class UnsuitableCase extends Error {}

/** All that a front end knows of a study before it has run. */
export interface About {
  readonly title: string;
  /** As the planner would ask it. */
  readonly question: string;
  /** Where in the planner's work the question arises. */
  readonly topic: "plan" | "negotiation" | "what-ifs";
  readonly sheet: string;
  /** Absent where it takes none. */
  readonly range?: RangeForm;
  /** It reads tables that no argument of a formula takes. */
  readonly needsWorkbook?: boolean;
  /** It reads rounds or weeks that the plan does not, so a change to them outdates it. */
  readonly readsRoundsOrWeeks?: boolean;
  /** What the workbook lacks for this study, and the remedy. Undefined where it can run. */
  lacks?(planned: Case): string | undefined;
  /** The settings to offer beside its button. */
  asks?(planned: Case): readonly AskedSetting[];
}

export interface RangeForm {
  readonly unit: string;
  /** A bare number is a percentage. */
  readonly percent?: boolean;
  /** The label of each box, by the name of its setting. */
  readonly boxes: Readonly<Record<string, string>>;
}

export interface AskedSetting {
  readonly of: keyof Settings;
  readonly choices?: readonly string[];
}

/** Many solves that answer one question. `Result` stays inside the study's own folder. */
export interface Study<Result> extends About {
  /** The case as the study takes it, which the rest is handed. The notes name what it sets aside. */
  basis(planned: Case): Case;
  solve(planned: Case, context: Solving<Result>): Promise<Result>;
  findings(result: Result, planned: Case): Findings;
  /** Scripts depend on these fields: add to them, and never rename or remove one. */
  json(result: Result, planned: Case): object;
  /** Those of the figures that the study is run for. */
  statuses(result: Result): readonly Status[];
}

export interface Solving<Result> extends StudyContext {
  /** For a result that is worth showing while the rest is solved. */
  readonly onPartial?: (result: Result) => void;
}

export interface Findings extends Omit<StudyReport, "title">, ForBrief {
  /** The points that are plans. */
  readonly plans?: readonly StudyPlan[];
  readonly suggestion?: Suggestion;
}

export interface StudyPlan {
  /** Short enough to name a proposal. */
  readonly label: string;
  readonly point: Point;
  /** Over today's contract. */
  readonly gain?: Range;
  /** What it does, what is in doubt, or why there is no plan. */
  readonly note: string;
  /** The study is about these few plans, so they are listed under its finding. */
  readonly featured?: boolean;
  /** The row of the study's table that shows it. */
  readonly row?: number;
  /** Present where it can be saved as a proposal, which takes its slots from `slotsToPropose`. */
  readonly trades?: readonly SlotTrade[];
  /** Present where only its profit was sought: the case for which Solve gives that profit. */
  readonly variant?: Case;
}

/** An input table that the study offers to add to the workbook. */
export interface Suggestion {
  /** The button's words. */
  readonly action: string;
  /** What to tell the planner once it is written. */
  readonly done: string;
  readonly sheet: Sheet;
  /** The settings, by name, under which the table is read. */
  readonly settings: Readonly<Record<string, string>>;
}
