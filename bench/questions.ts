import { join } from "node:path";
import { asJson, inScratchFolder, slotplan } from "./command";
import { milliseconds, printRow } from "./print";
import { fixture } from "./runs";

const AVERAGE = "Boxes=average";
const ALLIANCE_STUDIES = [
  "compare",
  "allowance",
  "teu-days",
  "price",
  "critical-price",
  "slot-values",
  "floor-rates",
];

/** What a planner asks through a negotiation, each in a new process. */
export function benchQuestions(): void {
  inScratchFolder((folder) => {
    const [sample, alliance] = ["intra-asia", "alliance"].map((name) => {
      const file = join(folder, `${name}.xlsx`);
      slotplan("sample", name, "--out", file);
      return file;
    }) as [string, string];

    heading("The sample");
    ask("solve", sample);
    for (const setting of ["Proposal=Round 1", "Lot size=25", "Most changes=3"]) {
      ask("solve", sample, setting);
    }
    for (const study of ["proposals", "changes", "reply"]) ask(study, sample);
    ask("backtest", sample, AVERAGE, "Forecast error=25%");

    heading("Alliance, average boxes");
    for (const question of ["solve", ...ALLIANCE_STUDIES]) {
      ask(question, fixture("alliance"), AVERAGE);
    }
    ask("win-win", alliance);
  });
}

function heading(title: string): void {
  console.log();
  printRow(title, "all told", "unproven");
}

function ask(question: string, file: string, ...settings: string[]): void {
  const command = question === "solve" ? [question] : ["study", question];
  const { seconds, output } = slotplan(...command, file, ...asJson(settings));
  const unproven = output.match(/"(feasible|stopped)"/g)?.length ?? 0;
  const name = [question, ...settings.filter((setting) => setting !== AVERAGE)].join(" ");
  printRow(name, milliseconds(seconds), String(unproven));
}
