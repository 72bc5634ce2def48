// A formula is handed values alone, but merges, number formats, titles and Aliases may bear on what
// they mean. Where they do, the formula reads its ranges as the pane would. Where they do not, it
// asks Excel for nothing, since a request from within a formula has been known to hang.
import type { Tables } from "../input/find/tables";
import { rangeSpot } from "../input/grid";
import { readCase } from "../input/read-case";
import { readLoops } from "../input/read-loops";
import type { Problem } from "../input/reading";
import { fingerprint } from "../jobs/fingerprint";
import { withCounterparts } from "./counterparts";
import { ExcelError } from "./errors";
import { currentTables, latestTables } from "./inputs";

/** One set of arguments, and what it was last taken to mean. */
interface Call {
  readonly given: Tables;
  readonly meaning: string;
  /** How many of its ranges were found in the workbook. */
  readonly count: number;
}

const CALLS_KEPT = 20;

/** By what the values alone mean, the latest last. */
const calls = new Map<string, Call>();
let valuesMislead = false;

/** The tables that a formula's ranges stand for. */
export async function asInWorkbook(given: Tables): Promise<Tables> {
  const latest = latestTables();
  const workbook = latest && !valuesMislead ? latest : await readOr(latest);
  const { tables, count } = workbook
    ? withCounterparts(given, workbook)
    : { tables: given, count: 0 };
  const plain = gist(given);
  const meaning = count > 0 ? gist(tables) : plain;

  calls.delete(plain);
  calls.set(plain, { given, meaning, count });
  for (const key of [...calls.keys()].slice(0, -CALLS_KEPT)) calls.delete(key);
  valuesMislead ||= meaning !== plain;
  return meaning === plain ? given : tables;
}

/** Whether the same values now mean something else, which Excel cannot know to calculate for. */
export function changesMeaningOfRanges(workbook: Tables): boolean {
  let changes = false;
  for (const [plain, call] of calls) {
    const { tables, count } = withCounterparts(call.given, workbook);
    // A range that is no longer found has other values, so Excel has called the formula anew.
    const isCurrent = count >= call.count;
    const differs = isCurrent && count > 0 && gist(tables) !== call.meaning;
    if (differs || !isCurrent) calls.delete(plain);
    changes ||= differs;
  }
  return changes;
}

/** A note for each range that is in none of the workbook's tables, and so is known by its values. */
export async function notesOnRanges(given: Tables): Promise<Problem[]> {
  const ranges = given.grids.filter(({ corner, rows }) => !corner && rows.length > 1);
  const workbook = ranges.length > 0 ? await readOr(latestTables()) : undefined;
  return ranges
    .filter(
      (grid) => !workbook || withCounterparts({ ...given, grids: [grid] }, workbook).count === 0,
    )
    .map((grid) => ({
      severity: "note",
      ...rangeSpot(grid),
      message: `Only its values were read, since it is none of the workbook's tables. If merged cells, a number format or a title bear on them, name the range ${grid.name}.`,
    }));
}

/** If Excel will not answer now, the watch reads the workbook later and has the formula follow. */
function readOr(latest: Tables | undefined): Promise<Tables | undefined> {
  return currentTables().catch((error: unknown) => {
    if (error instanceof ExcelError) return latest;
    throw error;
  });
}

/** All that a formula could show, but for the places in its messages. */
function gist(tables: Tables): string {
  const { case: planned, problems } = readCase(tables);
  return fingerprint({
    planned,
    severities: problems.map(({ severity }) => severity).filter((kind) => kind !== "note"),
    loops: planned ? undefined : readLoops(tables).loops,
  });
}
