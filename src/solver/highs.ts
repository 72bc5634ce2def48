import type { Highs, HighsCallbackMap, Model, ModelData, OptionValue, SparseMatrix } from "highs";
import type { Engine, Relaxation, Solution, SolveOptions, Tableau } from "./engine";
import { objectiveOf, packed, rounded, type Constraint, type Program } from "./program";
import { objectiveUnit } from "./scale";

type Options = Readonly<Record<string, OptionValue>>;

/** On the small programs that get probed, these heuristics cost more time than they save. */
const PROBE: Options = {
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** HiGHS may pass over a point that is only just above its cutoff, so it is given a lower one. */
const CUTOFF_ROOM = 0.01;
const PROBE_NODES = 500;
const MOST_NODES = 2 ** 31 - 1;
const PRIMAL_SIMPLEX = 4;
const DUAL_SIMPLEX = 1;
const PROGRESS_INTERVAL_MS = 250;

export function highsEngine(highs: Highs): Engine {
  // Disposing of any model shuts down the task scheduler that all of them share. So one that is
  // used from a running model's callback has to wait until that run has ended.
  let running = 0;
  const finished: Model[] = [];
  const whileRunning = <T>(work: () => T): T => {
    running++;
    try {
      return work();
    } finally {
      running--;
    }
  };

  function withModel<T>(data: ModelData, options: Options, use: (model: Model) => T): T {
    const model = highs.createModel();
    try {
      model.options.set({ output_flag: false, ...options });
      model.passModel(data);
      return use(model);
    } finally {
      finished.push(model);
      if (running === 0) for (const done of finished.splice(0)) done.dispose();
    }
  }

  return {
    hasHeuristics: true,

    solve(program, options) {
      const { seconds, slack, effort, cutoff = -Infinity } = options;
      const integrality = Int32Array.from(program.variables, ({ kind }) =>
        Number(kind !== "fraction"),
      );
      const unit = objectiveUnit(program);
      const limits = {
        time_limit: seconds,
        mip_rel_gap: 0,
        ...(cutoff > -Infinity && { objective_bound: -cutoff / unit + CUTOFF_ROOM }),
        mip_abs_gap: slack / unit,
        mip_max_nodes: Math.min(
          options.nodes ?? Infinity,
          effort === "probe" ? PROBE_NODES : MOST_NODES,
        ),
      };
      const settings = effort === "probe" ? { ...PROBE, ...limits } : limits;
      return withModel(
        { ...modelData(highs, program, unit), integrality },
        settings,
        (model): Solution => {
          const end = whileRunning(() =>
            run(highs, model, progressCallbacks(highs, program, unit, options)),
          );
          const nodes = Math.max(0, Number(model.info.get("mip_node_count")));
          if (end === "infeasible") return { bound: cutoff, nodes };
          // With no whole variable HiGHS solves a linear program, and leaves this bound at 0.
          const isLinear = !integrality.includes(1);
          const bound = isLinear
            ? Infinity
            : Math.max(cutoff, boundOf(unit, Number(model.info.get("mip_dual_bound"))));
          // A time-out with no point still hands back values: all zeros.
          const found = model.info.get("primal_solution_status");
          if (found !== highs.constants.solutionStatus.feasible) return { bound, nodes };
          const values = rounded(program, model.getSolution().colValue);
          const proven = end === "optimal" && (slack === 0 || isLinear);
          return {
            values,
            bound: proven ? Math.max(cutoff, objectiveOf(program, values)) : bound,
            nodes,
          };
        },
      );
    },

    withRelaxation(program, use) {
      // Presolve would only hide the basis, which each later solve starts from.
      const unit = objectiveUnit(program);
      return withModel(modelData(highs, program, unit), { presolve: "off" }, (model) =>
        use(relaxationOf(highs, model, unit)),
      );
    },
  };
}

function run(
  highs: Highs,
  model: Model,
  callbacks?: HighsCallbackMap,
): "optimal" | "infeasible" | "stopped" {
  const { optimal, infeasible, unboundedOrInfeasible, objectiveBound } =
    highs.constants.modelStatus;
  const { timeLimit, solutionLimit, interrupted, unknown } = highs.constants.modelStatus;
  const status = model.run(callbacks).modelStatus;
  if (status === optimal) return "optimal";
  const isOneOf = (...statuses: number[]): boolean => statuses.includes(status);
  if (isOneOf(infeasible, unboundedOrInfeasible, objectiveBound)) return "infeasible";
  if (isOneOf(timeLimit, solutionLimit, interrupted, unknown)) return "stopped";
  throw new Error(`HiGHS ended with model status ${status}`);
}

function relaxationOf(highs: Highs, model: Model, unit: number): Relaxation {
  return {
    solve(seconds) {
      // The limit counts all the runs of a model together.
      model.options.set("time_limit", model.getRunTime() + seconds);
      const end = run(highs, model);
      model.options.set("simplex_strategy", DUAL_SIMPLEX);
      if (end !== "optimal") return end;
      const { colValue, rowDual } = model.getSolution();
      return { values: colValue, duals: rowDual.map((dual) => -unit * dual) };
    },
    setBounds(variable, lower, upper) {
      model.changeColBounds(variable, lower, upper);
    },
    addVariables(columns) {
      if (columns.length === 0) return;
      model.addCols({
        cost: Float64Array.from(columns, ({ variable }) => -variable.gain / unit),
        lower: Float64Array.from(columns, ({ variable }) => variable.lower),
        upper: Float64Array.from(columns, ({ variable }) => variable.upper),
        matrix: {
          format: "csc",
          numRows: model.getDimensions().numRows,
          numCols: columns.length,
          ...packed(columns.map(({ terms }) => terms)),
        },
      });
      // The last vertex is still feasible, which is all that the primal simplex needs.
      model.options.set("simplex_strategy", PRIMAL_SIMPLEX);
    },
    tableau: tableauOf(model),
  };
}

function tableauOf(model: Model): Tableau {
  return {
    weights(variables) {
      const basic = model.getBasicVariables();
      return variables
        .map((variable) => basic.indexOf(variable))
        .filter((row) => row >= 0)
        .map((row) => model.getBasisInverseRow(row).values);
    },
    add(cuts) {
      model.addRows(rowsOf(cuts, model.getDimensions().numCols));
    },
  };
}

/** HiGHS is asked for the least loss, since its cutoff holds only where it minimises. */
function modelData(highs: Highs, { variables, constraints }: Program, unit: number): ModelData {
  const { lower, upper, matrix } = rowsOf(constraints, variables.length);
  return {
    numCols: variables.length,
    numRows: constraints.length,
    sense: highs.constants.objectiveSense.minimize,
    colCost: variables.map(({ gain }) => -gain / unit),
    colLower: variables.map((variable) => variable.lower),
    colUpper: variables.map((variable) => variable.upper),
    rowLower: lower,
    rowUpper: upper,
    matrix,
  };
}

function rowsOf(
  constraints: readonly Constraint[],
  numCols: number,
): { lower: Float64Array; upper: Float64Array; matrix: SparseMatrix } {
  return {
    lower: Float64Array.from(constraints, ({ lower }) => lower),
    upper: Float64Array.from(constraints, ({ upper }) => upper),
    matrix: {
      format: "csr",
      numRows: constraints.length,
      numCols,
      ...packed(constraints.map(({ terms }) => terms)),
    },
  };
}

/** Before its first linear program is solved, HiGHS gives an infinite bound of either sign. */
function boundOf(unit: number, leastLoss = Infinity): number {
  return Number.isFinite(leastLoss) ? -unit * leastLoss : Infinity;
}

function progressCallbacks(
  highs: Highs,
  program: Program,
  unit: number,
  { onProgress, isSettled, cutoff = -Infinity }: SolveOptions,
): HighsCallbackMap | undefined {
  if (!onProgress) return undefined;
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  let lastReport = performance.now();
  return {
    [mipImprovingSolution]: ({ data }) => {
      // The bound that comes with a point may be a heuristic's own, so it is not passed on.
      onProgress({
        values: data.mip_solution && rounded(program, data.mip_solution),
        bound: Infinity,
      });
    },
    [mipInterrupt]: (event) => {
      if (isSettled?.()) event.interrupt();
      if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
      lastReport = performance.now();
      onProgress({ bound: Math.max(cutoff, boundOf(unit, event.data.mip_dual_bound)) });
    },
  };
}
