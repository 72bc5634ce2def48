// `npm run test:cases -- FOLDER [PART]...` runs FOLDER/expected.json through the built command.
// With PARTs, it runs only the workbooks whose path holds one of them.
// SLOTPLAN_CLI names a build other than the one in dist.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checksOf, type Entry } from "./expectations";

const cli = process.env.SLOTPLAN_CLI ?? join(__dirname, "../../dist/cli/slotplan.js");
const [folder = "", ...parts] = process.argv.slice(2);
const expected = join(folder, "expected.json");

if (!existsSync(expected) || !existsSync(cli)) {
  console.error(
    'Run "npm run build", then "npm run test:cases -- FOLDER" with expected.json in it.',
  );
  process.exit(2);
}

const entries = (JSON.parse(readFileSync(expected, "utf8")) as Entry[]).filter(
  ({ file }) => parts.length === 0 || parts.some((part) => file.includes(part)),
);

let passed = 0;
let failed = 0;
for (const entry of entries) {
  for (const check of checksOf(entry)) {
    const { command, settings } = check;
    const options = ["--json", ...settings.flatMap((setting) => ["--set", setting])];
    const started = performance.now();
    const result = spawnSync(
      process.execPath,
      [cli, ...command, join(folder, entry.file), ...options],
      { encoding: "utf8", maxBuffer: Infinity },
    );
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const faults = check.faults(result);
    const label = [...command, entry.file, settings.join("; ")].join(" ").trim();
    console.log(`${faults.length === 0 ? "ok  " : "FAIL"} ${label} (${seconds} s)`);
    for (const fault of faults) console.log(`       ${fault}`);
    if (faults.length === 0) passed++;
    else failed++;
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
