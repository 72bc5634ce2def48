import type { Case } from "../src/contract/contract";
import type { Outcome, SolveRequest } from "../src/planning/plan";
import { solveRequest } from "../src/planning/planner";
import { loadEngine } from "../src/solver/engines";
import { runStudy } from "../src/studies/catalogue";
import { fail, milliseconds, printRow, times } from "./print";
import { stockOutcome } from "./solvers";

/** Each study on one thread, and then the very same solves by stock HiGHS at the same gaps. */
export async function benchStudies(planned: Case): Promise<void> {
  console.log();
  printRow("Studies of the sample", "solves", "SlotPlan", "stock HiGHS", "speed-up");
  for (const name of ["teu-days", "allowance", "price"] as const) {
    const solved: [SolveRequest, Outcome][] = [];
    const started = performance.now();
    await runStudy(name, planned, {
      async solve(request) {
        const outcome = await solveRequest(request, loadEngine);
        solved.push([request, outcome]);
        return outcome;
      },
    });
    const seconds = (performance.now() - started) / 1000;

    let stockSeconds = 0;
    for (const [request, ours] of solved) {
      const theirs = await stockOutcome(request, request.settings.gap * (ours.plan?.profit ?? 0));
      stockSeconds += theirs.seconds;
      if (!request.goal && (contradicts(ours, theirs) || contradicts(theirs, ours))) {
        fail(`${name}: the two disagree at ${JSON.stringify(request.settings)}`);
      }
    }
    printRow(
      name,
      String(solved.length),
      milliseconds(seconds),
      milliseconds(stockSeconds),
      times(stockSeconds / seconds),
    );
  }
}

function contradicts({ plan }: Outcome, other: Outcome): boolean {
  if (!plan) return false;
  return other.plan ? plan.profit > other.bound + 0.005 : other.status === "infeasible";
}
