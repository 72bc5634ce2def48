import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { asJson, inScratchFolder, slotplan } from "./command";
import { largeContract, type NetworkSize } from "./large-cases";
import { fail, milliseconds, percent, printRow } from "./print";
import { workbookOf } from "./workbook";

const MOST_MEGABYTES = 1024;
const GENERATED: Record<string, NetworkSize> = {
  "100 lines with weight": { lines: 100, ports: 60, markets: 8000, isAlliance: true },
  "150,000 markets": { lines: 200, ports: 150, markets: 150_000 },
};

type Solved = Record<"profit" | "gap" | "seconds", number>;

/** Contracts that stock HiGHS cannot take on, at the default time limit, from file to answer. */
export function benchLarge(workbooks: readonly string[], settings: readonly string[]): void {
  console.log();
  printRow("Large", "profit", "gap", "solve", "all told", "memory");
  for (const [name, size] of Object.entries(GENERATED)) {
    inScratchFolder((folder) => {
      const file = join(folder, "generated.xlsx");
      writeFileSync(file, workbookOf(largeContract(1, size)));
      solve(name, file);
    });
  }
  for (const file of workbooks) solve(basename(file, ".xlsx"), file, ...settings);
}

function solve(name: string, file: string, ...settings: string[]): void {
  const { seconds, peakMegabytes, output } = slotplan("solve", file, ...asJson(settings));
  const solved = JSON.parse(output) as Solved;
  const taken = [solved.seconds, seconds].map(milliseconds);
  printRow(name, solved.profit.toFixed(0), percent(solved.gap), ...taken, `${peakMegabytes} MB`);
  if (peakMegabytes > MOST_MEGABYTES) fail(`${name} takes more than 1 GB`);
}
