import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Case } from "../src/contract/contract";
import { audit } from "../src/planning/audit";
import { exportModel } from "../src/planning/export";
import { formulate } from "../src/planning/formulation";
import type { Outcome, SolveRequest } from "../src/planning/plan";
import { solveRequest } from "../src/planning/planner";
import { loadEngine } from "../src/solver/engines";
import { objectiveOf } from "../src/solver/program";
import { inScratchFolder } from "./command";

const STOCK_SECONDS = 120;
const CBC_SECONDS = 10;

export interface Timing {
  /** To the proof of the profit, or to the end where there is none. */
  readonly seconds: number;
  /** With the search for the plan that is nearest to today's contract. */
  readonly proposalSeconds?: number;
  /** Absent where no plan was found. */
  readonly profit?: number;
  readonly proven: boolean;
  /** Until the first audited plan within 0.1% of the last one. */
  readonly firstPlanSeconds?: number;
  /** Where it was timed several times. */
  readonly firstTrySeconds?: number;
  /** Of the whole process. */
  readonly peakMegabytes?: number;
}

export const SOLVERS = { slotPlan, stock };

export async function slotPlan(planned: Case): Promise<Timing> {
  const interim: Outcome[] = [];
  const outcome = await solveRequest(planned, loadEngine, (best) => interim.push(best));
  if (outcome.engine !== planned.settings.engine) throw new Error(outcome.warnings.join(" "));
  const least = (outcome.plan?.profit ?? 0) - 0.001 * Math.abs(outcome.plan?.profit ?? 0);
  const first = interim.find(({ plan }) => plan && plan.profit >= least) ?? outcome;
  return {
    ...timingOf(outcome),
    seconds: (outcome.plan && outcome.proofSeconds) ?? outcome.seconds,
    proposalSeconds: outcome.seconds,
    firstPlanSeconds: first.seconds,
  };
}

/** With time enough for stock HiGHS to reach its proof. */
export function unhurried(request: SolveRequest): SolveRequest {
  return { ...request, settings: { ...request.settings, timeLimit: STOCK_SECONDS } };
}

export async function stock(planned: Case): Promise<Timing> {
  return timingOf(await stockOutcome(planned, 0));
}

/** HiGHS with its default options on the plain formulation, stopping within `slack` of its bound. */
export async function stockOutcome(request: SolveRequest, slack: number): Promise<Outcome> {
  const engine = await loadEngine("highs");
  const started = performance.now();
  const { program, decisions } = formulate(request);
  const { values, bound } = engine.solve(program, {
    seconds: request.settings.timeLimit,
    slack,
    effort: "full",
  });
  const plan = values && audit(request, decisions(values));
  const attempt = {
    seconds: (performance.now() - started) / 1000,
    engine: "highs",
    warnings: [],
  } as const;
  if (!values || !plan)
    return { ...attempt, status: bound === -Infinity ? "infeasible" : "stopped" };
  const gap = bound / objectiveOf(program, values) - 1;
  return { ...attempt, status: gap > 0 ? "feasible" : "optimal", plan, bound, gap };
}

function timingOf({ seconds, plan, status }: Outcome): Timing {
  return { seconds, profit: plan?.profit, proven: status === "optimal" || status === "infeasible" };
}

/** As a new process's first solve, with the engine already loaded. */
export function cold(solver: keyof typeof SOLVERS, planned: Case): Timing {
  const child = spawnSync(
    process.execPath,
    [...process.execArgv, join(__dirname, "cold.js"), solver],
    {
      input: JSON.stringify(planned),
      encoding: "utf8",
    },
  );
  if (child.status !== 0) throw new Error(child.stderr);
  return JSON.parse(child.stdout) as Timing;
}

/** By CBC's own clock, on the exported model. Absent where CBC is not installed. */
export function cbc(planned: Case): Timing | undefined {
  return inScratchFolder((folder) => {
    const model = join(folder, "model.lp");
    writeFileSync(model, exportModel(planned).text);
    const { error, stdout } = spawnSync("cbc", [model, "-sec", String(CBC_SECONDS), "-solve"], {
      encoding: "utf8",
    });
    if (error) return undefined;
    const seconds = /Time \(Wallclock seconds\):\s+([\d.]+)/.exec(stdout)?.[1];
    const profit = /Objective value:\s+(-?[\d.]+)/.exec(stdout)?.[1];
    return {
      seconds: Math.min(Number(seconds ?? 0), CBC_SECONDS),
      profit: profit === undefined ? undefined : Number(profit),
      proven: /Result - Optimal solution found|Problem (is|proven) infeasible/.test(stdout),
    };
  });
}
