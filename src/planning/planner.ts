import { causeOf } from "../common/cause";
import type { Engine, EngineLoader, EngineName, Solution } from "../solver/engine";
import { objectiveOf } from "../solver/program";
import { search } from "../solver/search";
import { audit } from "./audit";
import { firstDeals } from "./first-deal";
import { formulate } from "./formulation";
import { netOut, nettableLines } from "./netting";
import type { Outcome, Plan, Solved, SolveRequest } from "./plan";
import { smallestExchange } from "./smallest-exchange";
import { standing } from "./standing";
import { planWarnings } from "./warnings";

/** Most solves are over by then, and nobody could have read a plan that came sooner. */
const QUIET_SECONDS = 0.1;

/**
 * From a request to an audited plan. It blocks while it searches, so it belongs in a worker.
 * `onPlan` hears of each better plan, and of the same plan as its bound tightens.
 */
export async function solveRequest(
  request: SolveRequest,
  loadEngine: EngineLoader,
  onPlan?: (best: Solved) => void,
): Promise<Outcome> {
  const attempt = async (name: EngineName, notes: readonly string[]): Promise<Outcome> =>
    solveWith(request, { name, engine: await loadEngine(name), notes }, onPlan);
  if (request.settings.engine === "glpk") return attempt("glpk", []);
  try {
    return await attempt("highs", []);
  } catch (error) {
    const cause = causeOf(error);
    return attempt("glpk", [`The HiGHS engine failed (${cause}), so GLPK solved this instead.`]);
  }
}

interface Solver {
  readonly name: EngineName;
  readonly engine: Engine;
  readonly notes: readonly string[];
}

function solveWith(
  request: SolveRequest,
  { name, engine, notes }: Solver,
  onPlan?: (best: Solved) => void,
): Outcome {
  const { goal, settings } = request;
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const secondsLeft = (): number => Math.max(0, settings.timeLimit - seconds());
  const formulation = formulate(request, nettableLines(request));
  const circumstances = (plan?: Plan): Pick<Outcome, "seconds" | "engine" | "warnings"> => ({
    seconds: seconds(),
    engine: name,
    warnings: [...notes, ...planWarnings(request, plan)],
  });
  let latest: { values: Float64Array; plan: Plan; objective: number } | undefined;
  const solved = (values: Float64Array, bound: number): Solved => {
    if (latest?.values !== values) {
      const found = audit(request, netOut(request, formulation.decisions(values)));
      const plan = audit(request, smallestExchange(request, found, engine));
      // Short of the optimum, a smaller exchange may happen to cost less as well.
      const saving = Math.max(0, plan.profit - found.profit);
      latest = { values, plan, objective: objectiveOf(formulation.program, values) + saving };
    }
    return {
      ...standing(latest.objective, bound),
      plan: latest.plan,
      ...circumstances(latest.plan),
    };
  };
  const onProgress = ({ values, bound }: Solution): void => {
    if (values && seconds() > QUIET_SECONDS) onPlan?.(solved(values, bound));
  };

  const starts =
    goal?.kind === "deal" ? firstDeals(request, goal, formulation, engine, secondsLeft) : [];
  const { values, bound } = search(formulation.program, engine, {
    seconds: secondsLeft(),
    gap: settings.gap,
    starts,
    onProgress,
  });
  if (values) return solved(values, bound);
  return { status: bound === -Infinity ? "infeasible" : "stopped", ...circumstances() };
}
