import type { Model } from "../../contract/settings";
import type { Solve } from "../../planning/plan";
import type { Sheet } from "../../report/sheet";
import type { StudyContext } from "../../answers/progress";
import { type Book, readBook } from "../book";
import { EXIT } from "../exit";
import { checkWorkbookOutput, writeAtomically } from "../files";
import type { Host } from "../host";
import { printJson } from "../json";
import { ProgressLine } from "../progress";
import { print, prose } from "../terminal";
import { writeXlsx } from "../../xlsx/write";

export interface SolvingOptions {
  readonly set?: readonly string[];
  readonly out?: string;
  readonly json?: boolean;
}

export interface Session extends StudyContext {
  /** A `solve` that shows the best plan so far, for the solves of this model. */
  solveShowing(model: Model): Solve;
}

/** What a command has found, in each of the forms that the options may ask for. */
export interface Result {
  readonly exit: number;
  /** For standard error. */
  readonly remarks: readonly string[];
  json(): object;
  text(): void;
  sheets(solvedAt: Date): Sheet[];
}

/** The steps that `solve`, `study` and `scenarios` share. Returns the exit status. */
export async function runSolving(
  path: string,
  { set, out, json }: SolvingOptions,
  host: Host,
  work: (book: Book, session: Session) => Promise<Result>,
): Promise<number> {
  const { stdout, stderr, pool } = host;
  if (out !== undefined) await checkWorkbookOutput(out, path);
  const book = await readBook(path, set);

  const signal = host.catchInterrupt();
  const progress = new ProgressLine(stderr);
  const session: Session = {
    solve: pool.session({ priority: "bulk", signal }),
    onProgress: progress.showPoints,
    solveShowing: (model) =>
      pool.session({
        priority: "bulk",
        signal,
        onPlan: (best, { settings, goal }) => {
          if (settings.model === model && !goal) progress.showPlan(best);
        },
      }),
  };
  const result = await work(book, session).finally(() => {
    progress.clear();
  });

  print(stderr, prose(stderr, ...result.remarks, ...(signal.aborted ? ["Interrupted."] : [])));
  // Printed first, so that a write that fails does not lose the answer.
  if (json) printJson(stdout, result.json());
  else result.text();
  // Interrupted with nothing finished, it leaves the results of an earlier run alone.
  if (out !== undefined && !(signal.aborted && result.exit === EXIT.stopped)) {
    await writeAtomically(out, writeXlsx(result.sheets(new Date())));
    print(json ? stderr : stdout, `${json ? "" : "\n"}Wrote ${out}`);
  }
  return result.exit;
}
