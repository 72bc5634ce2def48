import { join } from "node:path";
import { asJson, inScratchFolder, runBuild, slotplan } from "./command";
import { milliseconds, printRow, times } from "./print";
import { medianOf, REPEATS } from "./repeats";
import { fixture } from "./runs";

const AVERAGE = "Boxes=average";
/** Every release has these. */
const ALLIANCE_STUDIES = [
  "compare",
  "allowance",
  "teu-days",
  "price",
  "critical-price",
  "slot-values",
];

/**
 * What a planner asks through a negotiation, each in a new process. The build at `against` is given
 * the alliance's studies too, with its own default for `Boxes` and its own sample.
 */
export function benchQuestions(against?: string): void {
  inScratchFolder((folder) => {
    const [sample, alliance] = ["intra-asia", "alliance"].map((name) => {
      const file = join(folder, `${name}.xlsx`);
      slotplan("sample", name, "--out", file);
      return file;
    }) as [string, string];

    heading("The sample");
    ask("solve", sample);
    for (const setting of ["Proposal=Round 1", "Lot size=25", "Most changes=3"]) {
      ask("solve", sample, [setting]);
    }
    for (const study of ["proposals", "changes", "reply"]) ask(study, sample);
    ask("backtest", sample, [AVERAGE, "Forecast error=25%"]);

    const otherSample = join(folder, "other.xlsx");
    const byOther = (study: string, file: string): number | undefined =>
      against === undefined ? undefined : runBuild(against, ["study", study, file]).seconds;
    if (against !== undefined) runBuild(against, ["sample", "alliance", "--out", otherSample]);

    heading("Alliance, average boxes", ...(against === undefined ? [] : ["against", "speed-up"]));
    const file = fixture("alliance");
    for (const question of ["solve", "floor-rates"]) ask(question, file, [AVERAGE]);
    for (const study of ALLIANCE_STUDIES) ask(study, file, [AVERAGE], byOther(study, file));
    ask("win-win", alliance, [], byOther("win-win", otherSample));
  });
}

function heading(title: string, ...more: string[]): void {
  console.log();
  printRow(title, "all told", "unproven", ...more);
}

function ask(
  question: string,
  file: string,
  settings: readonly string[] = [],
  rival?: number,
): void {
  const command = question === "solve" ? [question] : ["study", question];
  const runs = Array.from({ length: REPEATS }, () =>
    slotplan(...command, file, ...asJson(settings)),
  );
  const { seconds, output } = medianOf(runs);
  const unproven = output.match(/"(feasible|stopped)"/g)?.length ?? 0;
  const name = [question, ...settings.filter((setting) => setting !== AVERAGE)].join(" ");
  const comparison = rival === undefined ? [] : [milliseconds(rival), times(rival / seconds)];
  printRow(name, milliseconds(seconds), String(unproven), ...comparison);
}
