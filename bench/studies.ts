import type { Case } from "../src/contract/contract";
import { nodePool } from "../src/jobs/node-pool";
import type { Outcome, Solve, SolveRequest } from "../src/planning/plan";
import { solveRequest } from "../src/planning/planner";
import { loadEngine } from "../src/solver/engines";
import { runStudy } from "../src/studies/run";
import type { StudyName } from "../src/studies/catalogue";
import { generatedContract, PAPER_SIZE } from "./generated-cases";
import { fail, milliseconds, printRow, times } from "./print";
import { stockOutcome, unhurried } from "./solvers";

/** Each study on the pool and on one thread, and the very same solves by stock HiGHS one by one. */
export async function benchStudies(planned: Case): Promise<void> {
  console.log();
  printRow(
    "Studies of the sample",
    "solves",
    "stock HiGHS",
    "pool",
    "speed-up",
    "one thread",
    "speed-up",
  );
  for (const name of ["teu-days", "allowance", "price"] as const) {
    const solved: [SolveRequest, Outcome][] = [];
    const alone = await timed(name, planned, async (request) => {
      const outcome = await solveRequest(request, loadEngine);
      solved.push([request, outcome]);
      return outcome;
    });
    const pooled = await onWarmPool(name, planned);

    let stock = 0;
    for (const [request, ours] of solved) {
      const theirs = await stockOutcome(
        unhurried(request),
        request.settings.gap * (ours.plan?.profit ?? 0),
      );
      stock += theirs.seconds;
      if (!request.goal && (contradicts(ours, theirs) || contradicts(theirs, ours))) {
        fail(`${name}: the two disagree at ${JSON.stringify(request.settings)}`);
      }
    }
    const cells = [pooled, alone].flatMap((seconds) => [
      milliseconds(seconds),
      times(stock / seconds),
    ]);
    printRow(name, String(solved.length), milliseconds(stock), ...cells);
  }
}

async function timed(name: StudyName, planned: Case, solve: Solve): Promise<number> {
  const started = performance.now();
  await runStudy(name, planned, { solve });
  return (performance.now() - started) / 1000;
}

/** Another contract warms the workers up, so that the cache knows nothing of this one. */
async function onWarmPool(name: StudyName, planned: Case): Promise<number> {
  const pool = nodePool();
  try {
    const solve = pool.session({ priority: "bulk" });
    await timed("teu-days", { ...planned, contract: generatedContract(1, PAPER_SIZE) }, solve);
    return await timed(name, planned, solve);
  } finally {
    pool.close();
  }
}

function contradicts({ plan }: Outcome, other: Outcome): boolean {
  if (!plan) return false;
  return other.plan ? plan.profit > other.bound + 0.005 : other.status === "infeasible";
}
