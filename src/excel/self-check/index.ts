// Tries in the planner's own Excel what the tests can only assume of it.
import packageJson from "../../../package.json";
import { causeOf } from "../../common/cause";
import { changeWorkbook } from "../batch";
import { ExcelError } from "../errors";
import { addSheets, removeSheets } from "../insert";
import { inputsMayHaveChanged } from "../watch";
import { openWorkbook } from "../workbook";
import { newScratch, type Scratch } from "./scratch";
import { Mismatch, SHEET_STEPS, SOLVER_STEPS } from "./steps";

export interface StepResult {
  readonly title: string;
  /** Absent where the step passed. */
  readonly fault?: string;
}

/** Runs every step that can be run, whatever fails, and tells of each as it ends. */
export async function runSelfCheck(
  onStep: (done: readonly StepResult[]) => void,
): Promise<StepResult[]> {
  const scratch = newScratch();
  const done: StepResult[] = [];
  const attempt = async (
    title: string,
    run: (scratch: Scratch) => Promise<unknown>,
  ): Promise<boolean> => {
    const fault = await run(scratch).then(() => undefined, faultOf);
    done.push({ title, fault });
    onStep([...done]);
    return fault === undefined;
  };

  if (await attempt("Adding a scratch sheet", addScratch)) {
    for (const { title, run } of SHEET_STEPS) await attempt(title, run);
    await attempt("Removing the scratch sheet", removeScratch);
    inputsMayHaveChanged();
  }
  for (const { title, run } of SOLVER_STEPS) await attempt(title, run);
  return done;
}

/** For whoever looks after SlotPlan. It holds none of the workbook's data. */
export function selfCheckReport(steps: readonly StepResult[]): string {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    `SlotPlan ${packageJson.version} self-check`,
    `Excel ${diagnostics.version} on ${String(diagnostics.platform)}, ExcelApi 1.${newestApi()}`,
    `Language: ${displayLanguage} shown, ${contentLanguage} edited`,
    `Browser: ${navigator.userAgent}`,
    ...steps.map(({ title, fault }) => (fault ? `FAILED ${title}: ${fault}` : `passed ${title}`)),
  ].join("\n");
}

function addScratch({ sheet }: Scratch): Promise<unknown> {
  return changeWorkbook((context) => addSheets(context, [sheet]));
}

async function removeScratch({ sheet, name }: Scratch): Promise<void> {
  await removeSheets([sheet]);
  const { sheets, names } = await openWorkbook().catalogue();
  const left = [...sheets, ...names].find((item) => [sheet.name, name].includes(item.name));
  if (left) throw new Mismatch(`${left.name} is still there. Delete it by hand.`);
}

/** Excel's own words may quote the workbook, so only its code is passed on. */
function faultOf(error: unknown): string {
  return error instanceof ExcelError && error.code
    ? `Excel refused (${error.code}).`
    : causeOf(error);
}

function newestApi(): number {
  const { requirements } = Office.context;
  let minor = 1;
  while (minor < 99 && requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  return minor;
}
