import { causeOf } from "../common/cause";
import type { Engine, EngineLoader, EngineName } from "../solver/engine";
import { audit } from "./audit";
import { Clock } from "./clock";
import { pursueGoal, type Result } from "./goals";
import { inStandardOrder } from "./order";
import type { Decisions, Outcome, Plan, Solved, SolveRequest } from "./plan";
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
  const clock = new Clock(request.settings.timeLimit);
  const ordered = inStandardOrder(request);
  const circumstances = (plan?: Plan): Pick<Outcome, "seconds" | "engine" | "warnings"> => ({
    warnings: [...notes, ...planWarnings(request, plan)],
    engine: name,
    seconds: clock.elapsed,
  });
  let latest: { decisions: Decisions; plan: Plan } | undefined;
  const solved = (decisions: Decisions, result: Result): Solved => {
    const { objective, bound, proofSeconds, floorRates } = result;
    if (latest?.decisions !== decisions) {
      latest = { decisions, plan: audit(request, ordered.restore(decisions)) };
    }
    return {
      ...standing(objective, bound),
      plan: latest.plan,
      ...(proofSeconds !== undefined && { proofSeconds }),
      ...(floorRates && { floorRates: ordered.restoreMarkets(floorRates) }),
      ...circumstances(latest.plan),
    };
  };
  const onProgress = (result: Result): void => {
    const isNews = result.proofSeconds !== undefined || clock.elapsed > QUIET_SECONDS;
    if (result.decisions && isNews) onPlan?.(solved(result.decisions, result));
  };

  const result = pursueGoal(ordered.request, { engine, clock, onProgress: onPlan && onProgress });
  if (result.decisions) return solved(result.decisions, result);
  return { status: result.bound === -Infinity ? "infeasible" : "stopped", ...circumstances() };
}
