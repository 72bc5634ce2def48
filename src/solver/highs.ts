import type { Highs, HighsCallbackMap, Model, ModelData, OptionValue, SparseMatrix } from "highs";
import type { Engine, Relaxation, Solution, SolveOptions, Tableau } from "./engine";
import { objectiveOf, rounded, type Constraint, type Program } from "./program";

type Options = Readonly<Record<string, OptionValue>>;

/** On the small programs that get probed, these heuristics cost more time than they save. */
const PROBE: Options = {
  // A count of nodes, unlike a time limit, ends at the same point on every run.
  mip_max_nodes: 500,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
};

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
      const { seconds, slack, effort, start } = options;
      const integrality = Int32Array.from(program.variables, (_, i) =>
        Number(options.whole?.has(i) ?? true),
      );
      const limits = { time_limit: seconds, mip_rel_gap: 0, mip_abs_gap: slack };
      const settings = effort === "probe" ? { ...PROBE, ...limits } : limits;
      return withModel(
        { ...modelData(highs, program), integrality },
        settings,
        (model): Solution => {
          if (start) model.setSolution({ colValue: start });
          const end = whileRunning(() => run(highs, model, progressCallbacks(highs, options)));
          if (end === "infeasible") return { bound: -Infinity };
          const bound = knownBound(Number(model.info.get("mip_dual_bound")));
          // A time-out with no point still hands back values: all zeros.
          const found = model.info.get("primal_solution_status");
          if (found !== highs.constants.solutionStatus.feasible) return { bound };
          const values = rounded(model.getSolution().colValue);
          const proven = end === "optimal" && slack === 0;
          return { values, bound: proven ? objectiveOf(program, values) : bound };
        },
      );
    },

    withRelaxation(program, use) {
      // Presolve would only hide the basis, which each later solve starts from.
      return withModel(modelData(highs, program), { presolve: "off" }, (model) =>
        use(relaxationOf(highs, model)),
      );
    },
  };
}

function run(
  highs: Highs,
  model: Model,
  callbacks?: HighsCallbackMap,
): "optimal" | "infeasible" | "stopped" {
  const { optimal, infeasible, unboundedOrInfeasible, timeLimit, solutionLimit, unknown } =
    highs.constants.modelStatus;
  const status = model.run(callbacks).modelStatus;
  if (status === optimal) return "optimal";
  if (status === infeasible || status === unboundedOrInfeasible) return "infeasible";
  if (status === timeLimit || status === solutionLimit || status === unknown) return "stopped";
  throw new Error(`HiGHS ended with model status ${status}`);
}

function relaxationOf(highs: Highs, model: Model): Relaxation {
  return {
    solve(seconds) {
      // The limit counts all the runs of a model together.
      model.options.set("time_limit", model.getRunTime() + seconds);
      const end = run(highs, model);
      if (end !== "optimal") return end;
      const { colValue, rowDual } = model.getSolution();
      return { values: colValue, duals: rowDual };
    },
    setBounds(variable, lower, upper) {
      model.changeColBounds(variable, lower, upper);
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
    replace(dropped, added) {
      if (dropped.length > 0) model.deleteRows({ kind: "set", indices: dropped });
      model.addRows(rowsOf(added, model.getDimensions().numCols));
    },
  };
}

function modelData(highs: Highs, { variables, constraints }: Program): ModelData {
  const { lower, upper, matrix } = rowsOf(constraints, variables.length);
  return {
    numCols: variables.length,
    numRows: constraints.length,
    sense: highs.constants.objectiveSense.maximize,
    colCost: variables.map(({ gain }) => gain),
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
  const size = constraints.reduce((total, { terms }) => total + terms.length, 0);
  const starts = new Int32Array(constraints.length + 1);
  const indices = new Int32Array(size);
  const values = new Float64Array(size);
  let next = 0;
  constraints.forEach(({ terms }, row) => {
    for (const term of terms) {
      values[next] = term[0];
      indices[next++] = term[1];
    }
    starts[row + 1] = next;
  });
  return {
    lower: Float64Array.from(constraints, ({ lower }) => lower),
    upper: Float64Array.from(constraints, ({ upper }) => upper),
    matrix: { format: "csr", numRows: constraints.length, numCols, starts, indices, values },
  };
}

/** Before its first linear program is solved, HiGHS gives an infinite bound of either sign. */
function knownBound(bound = Infinity): number {
  return Number.isFinite(bound) ? bound : Infinity;
}

function progressCallbacks(
  highs: Highs,
  { onProgress }: SolveOptions,
): HighsCallbackMap | undefined {
  if (!onProgress) return undefined;
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  let lastReport = performance.now();
  return {
    [mipImprovingSolution]: ({ data }) => {
      // The bound that comes with a point may be a heuristic's own, so it is not passed on.
      onProgress({ values: data.mip_solution && rounded(data.mip_solution), bound: Infinity });
    },
    [mipInterrupt]: ({ data }) => {
      if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
      lastReport = performance.now();
      onProgress({ bound: knownBound(data.mip_dual_bound) });
    },
  };
}
