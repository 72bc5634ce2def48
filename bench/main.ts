// `npm run bench -- [--only PART]... [WORKBOOK or FOLDER]...`: see docs/performance.md.
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { caseOf, readBook } from "../src/cli/book";
import { readCase } from "../src/input/read-case";
import { benchFirstScript, benchMemory } from "./footprint";
import { generatedContract, PAPER_SIZE } from "./generated-cases";
import { runsAt, runsOf } from "./runs";
import { benchScaling } from "./scaling";
import { slotPlan, stock } from "./solvers";
import { benchSolves } from "./solves";
import { benchStudies } from "./studies";

const SEEDS = [1, 2, 3];

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { only: { type: "string", multiple: true } },
    allowPositionals: true,
  });
  const book = await readBook(join(__dirname, "../test/fixtures/intra-asia.xlsx"));
  const sample = caseOf(readCase(book.tables));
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
