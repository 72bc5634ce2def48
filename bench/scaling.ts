import { openWorkbook } from "../src/xlsx/read";
import { caseOf } from "../src/cli/book";
import type { Contract } from "../src/contract/contract";
import { at } from "../src/common/lists";
import { readCase } from "../src/input/read-case";
import { readTables } from "../src/input/find/read-tables";
import { audit } from "../src/planning/audit";
import { formulate } from "../src/planning/formulation";
import { solveRequest } from "../src/planning/planner";
import { resultSheets } from "../src/report/sheets/results";
import { loadEngine } from "../src/solver/engines";
import { withSettings } from "../src/contract/variants";
import { generatedContract, PAPER_SIZE } from "./generated-cases";
import { printRow, times } from "./print";
import { workbookOf } from "./workbook";

const REPEATS = 9;

/** The work outside the engine, on a generated contract and on ten of them side by side. */
export async function benchScaling(): Promise<void> {
  console.log();
  printRow("Outside the engine", "8 lines", "80 lines", "growth");
  const [one, ten] = [1, 10].map((trades) => generatedContract(1, { ...PAPER_SIZE, trades })) as [
    Contract,
    Contract,
  ];
  const [few, many] = [one.markets.length, ten.markets.length];
  printRow("market rows", String(few), String(many), times(many / few));
  const [small, large] = [await stepTimes(one), await stepTimes(ten)];
  for (const [step, time] of small) {
    const tenfold = large.get(step) ?? NaN;
    printRow(step, `${time.toFixed(1)} ms`, `${tenfold.toFixed(1)} ms`, times(tenfold / time));
  }
}

async function stepTimes(contract: Contract): Promise<Map<string, number>> {
  const file = workbookOf(contract);
  const read = async () => caseOf(readCase(await readTables(openWorkbook(file))));
  const planned = await read();
  const outcome = await solveRequest(withSettings(planned, { gap: 0.001 }), loadEngine);
  const { plan } = outcome;
  if (!plan) throw new Error("The generated contract has no plan");
  const steps = {
    reading: read,
    building: () => formulate(planned),
    audit: () => audit(planned, plan),
    report: () => resultSheets({ case: planned, outcome }, [], new Date()),
  };
  const medians = new Map<string, number>();
  for (const [step, work] of Object.entries(steps)) medians.set(step, await median(work));
  return medians.set(
    "all",
    [...medians.values()].reduce((a, b) => a + b),
  );
}

async function median(work: () => unknown): Promise<number> {
  const taken: number[] = [];
  while (taken.length < REPEATS) {
    const started = performance.now();
    await work();
    taken.push(performance.now() - started);
  }
  return at(
    taken.sort((a, b) => a - b),
    Math.floor(REPEATS / 2),
  );
}
