import type { Highs, HighsCallbackMap, Model, ModelData, OptionValue } from "highs";
import { rounded, type Engine, type Solution, type SolveOptions } from "./engine";
import { objectiveOf, type Program } from "./program";

export type HighsOptions = Readonly<Record<string, OptionValue>>;

const PROGRESS_INTERVAL_MS = 250;

export function highsEngine(highs: Highs, tuning: HighsOptions): Engine {
  const { modelStatus, solutionStatus } = highs.constants;
  const infeasible: number[] = [modelStatus.infeasible, modelStatus.unboundedOrInfeasible];
  const cutShort: number[] = [modelStatus.timeLimit, modelStatus.solutionLimit];

  function withModel<T>(data: ModelData, options: HighsOptions, use: (model: Model) => T): T {
    const model = highs.createModel(data);
    try {
      model.options.set({ output_flag: false, ...options });
      return use(model);
    } finally {
      model.dispose();
    }
  }

  function requireOrdinaryEnd(status: number): void {
    if (status !== modelStatus.optimal && !cutShort.includes(status)) {
      throw new Error(`HiGHS ended with model status ${status}`);
    }
  }

  return {
    solve(program, options) {
      const integrality = Int32Array.from(program.variables, ({ integer }) => Number(integer));
      const limits = {
        time_limit: options.seconds,
        mip_rel_gap: 0,
        mip_abs_gap: options.slack,
        ...(options.nodes === undefined ? {} : { mip_max_nodes: options.nodes }),
      };
      const data = { ...modelData(highs, program), integrality };
      return withModel(data, { ...tuning, ...limits }, (model): Solution => {
        if (options.start) model.setSolution({ colValue: options.start });
        const status = model.run(progressCallbacks(highs, program, options)).modelStatus;
        if (infeasible.includes(status)) return { bound: -Infinity };
        requireOrdinaryEnd(status);
        const bound = Number(model.info.get("mip_dual_bound"));
        // A time-out with no point still hands back values: all zeros.
        if (model.info.get("primal_solution_status") !== solutionStatus.feasible) {
          return { bound: Number.isFinite(bound) ? bound : Infinity };
        }
        const values = rounded(program, model.getSolution().colValue);
        const proven = status === modelStatus.optimal && options.slack === 0;
        if (proven) return { values, bound: objectiveOf(program, values) };
        return { values, bound: Number.isFinite(bound) ? bound : Infinity };
      });
    },

    relax(program, seconds) {
      return withModel(modelData(highs, program), { time_limit: seconds }, (model) => {
        const status = model.run().modelStatus;
        if (infeasible.includes(status)) return { status: "infeasible" };
        requireOrdinaryEnd(status);
        if (status !== modelStatus.optimal) return { status: "stopped" };
        const { colValue, rowDual } = model.getSolution();
        return { status: "optimal", values: colValue, duals: rowDual };
      });
    },
  };
}

function modelData(highs: Highs, { variables, constraints }: Program): ModelData {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const { terms } of constraints) {
    for (const [coefficient, variable] of terms) {
      indices.push(variable);
      values.push(coefficient);
    }
    starts.push(indices.length);
  }
  const size = { numCols: variables.length, numRows: constraints.length };
  return {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: variables.map(({ gain }) => gain),
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: constraints.map(({ lower }) => lower),
    rowUpper: constraints.map(({ upper }) => upper),
    matrix: { format: "csr", ...size, starts, indices, values },
  };
}

function progressCallbacks(
  highs: Highs,
  program: Program,
  { onProgress }: SolveOptions,
): HighsCallbackMap | undefined {
  if (!onProgress) return undefined;
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  let lastReport = performance.now();
  const report = (bound = Infinity, point?: Float64Array): undefined => {
    lastReport = performance.now();
    const values = point && rounded(program, point);
    onProgress({ values, bound: Number.isFinite(bound) ? bound : Infinity });
  };
  return {
    [mipImprovingSolution]: ({ data }) => {
      report(data.mip_dual_bound, data.mip_solution);
    },
    [mipInterrupt]: ({ data }) => {
      if (performance.now() - lastReport > PROGRESS_INTERVAL_MS) report(data.mip_dual_bound);
    },
  };
}
