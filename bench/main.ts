// `npm run bench -- [--only PART]... [--large PATH]... [--set NAME=VALUE]... [--against FILE] [PATH]...`:
// see docs/performance.md.
import { cpus } from "node:os";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { benchFirstScript, benchMemory } from "./footprint";
import { generatedContract, PAPER_SIZE } from "./generated-cases";
import { benchLarge } from "./large";
import { benchLimits } from "./limits";
import { benchQuestions } from "./questions";
import { caseIn, fixture, runsAt, runsOf, workbooksAt } from "./runs";
import { benchScaling } from "./scaling";
import { slotPlan, stock } from "./solvers";
import { benchSolves } from "./solves";
import { benchStudies } from "./studies";

const MANY = { type: "string", multiple: true } as const;
const SEEDS = [1, 2, 3];

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { only: MANY, large: MANY, set: MANY, against: { type: "string" } },
    allowPositionals: true,
  });
  const sample = await caseIn(fixture("intra-asia"));
  const parts: Record<string, () => unknown> = {
    // First, since a leak could hide in the heap that a large solve leaves behind.
    memory: () => benchMemory(sample),
    scaling: benchScaling,
    generated: () =>
      benchSolves(
        "Generated",
        SEEDS.flatMap((seed) => runsOf(`seed ${seed}`, generatedContract(seed, PAPER_SIZE))),
      ),
    async workbooks() {
      for (const path of positionals) await benchSolves(basename(path), await runsAt(path));
    },
    studies: () => benchStudies(sample),
    limits: async () => {
      benchLimits(await runsAt(fixture("alliance")));
    },
    questions: () => {
      benchQuestions(values.against);
    },
    large: () => {
      benchLarge(values.large?.flatMap(workbooksAt) ?? [], values.set ?? []);
    },
    script: benchFirstScript,
  };
  const chosen = values.only ?? Object.keys(parts);
  if (chosen.some((part) => !(part in parts))) {
    throw new Error(`--only takes ${Object.keys(parts).join(", ")}`);
  }

  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  // V8 optimises the engine and the search while they run.
  for (const run of runsOf("warm-up", sample.contract)) {
    await stock(run.case);
    await slotPlan(run.case);
  }
  for (const part of chosen) await parts[part]?.();
}

void main();
