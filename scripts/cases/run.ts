// `npm run test:cases -- FOLDER...` runs each FOLDER/expected.json through the built command.
//   --only TEXT  runs the checks whose line holds the text. It may be repeated.
//   --jobs N     runs so many at a time. The default is 2.
// SLOTPLAN_CLI names a build other than the one in dist.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { causeOf } from "../../src/common/cause";
import type { Result } from "./check";
import { assignments, checksIn, type WorkbookCheck } from "./expected";

const cli = process.env.SLOTPLAN_CLI ?? join(__dirname, "../../dist/cli/slotplan.js");

async function main(): Promise<number> {
  const { values, positionals: folders } = parseArgs({
    allowPositionals: true,
    options: { only: { type: "string", multiple: true }, jobs: { type: "string", default: "2" } },
  });
  const needed = [cli, ...folders.map((folder) => join(folder, "expected.json"))];
  if (folders.length === 0 || !needed.every(existsSync)) {
    console.error(
      'Run "npm run build", then "npm run test:cases -- FOLDER" with expected.json in it.',
    );
    return 2;
  }
  const waiting = folders
    .flatMap(checksIn)
    .filter(({ label }) => values.only?.some((text) => label.includes(text)) ?? true);

  const tally = { passed: 0, failed: 0 };
  const work = async (): Promise<void> => {
    for (let check = waiting.shift(); check; check = waiting.shift()) {
      const outcome = (await passes(check)) ? "passed" : "failed";
      tally[outcome]++;
    }
  };
  await Promise.all(Array.from({ length: Number(values.jobs) }, work));
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  return tally.failed > 0 || tally.passed === 0 ? 1 : 0;
}

async function passes(check: WorkbookCheck): Promise<boolean> {
  const started = performance.now();
  const faults = faultsOf(check, await slotplan(check));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(`${faults.length === 0 ? "ok  " : "FAIL"} ${check.label} (${seconds} s)`);
  for (const fault of faults) console.log(fault.replace(/^/gm, "       "));
  return faults.length === 0;
}

function faultsOf(check: WorkbookCheck, result: Result): string[] {
  try {
    return check.rules(result).flatMap(([holds, fault]) => (holds ? [] : [fault]));
  } catch (error) {
    return [`the output is not the JSON that is documented: ${causeOf(error)}`];
  }
}

function slotplan(check: WorkbookCheck): Promise<Result> {
  const settings = assignments(check).flatMap((assignment) => ["--set", assignment]);
  const args = [cli, ...check.command, check.workbook, "--json", ...settings];
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { maxBuffer: Infinity }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}

void main().then((status) => (process.exitCode = status));
