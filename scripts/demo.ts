// `npm run demo`: solves the sample with the built command, as a user would.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const SAMPLE = "slotplan-sample.xlsx";

// One from an earlier run is kept, since it may have been edited to try something out.
if (!existsSync(SAMPLE)) slotplan("sample", "--out", SAMPLE);
slotplan("solve", SAMPLE, "--out", "slotplan-results.xlsx");

function slotplan(...args: string[]): void {
  console.log(`\n> slotplan ${args.join(" ")}\n`);
  const { status } = spawnSync(process.execPath, ["dist/cli/slotplan.js", ...args], {
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}
