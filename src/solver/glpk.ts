import type { GLPK, LP } from "glpk.js/node";
import { rounded, type Engine } from "./engine";
import { objectiveOf, type Program } from "./program";

export function glpkEngine(glpk: GLPK): Engine {
  // GLPK counts in whole milliseconds, and aborts on a count that overflows.
  const timeLimit = (seconds: number): number => Math.min(Math.max(seconds, 0.001), 2e6);

  return {
    solve(program, { seconds }) {
      const generals = program.variables.flatMap(({ integer }, index) =>
        integer ? [String(index)] : [],
      );
      const { result } = glpk.solve(
        { ...linearProgram(glpk, program), generals },
        { msglev: glpk.GLP_MSG_OFF, tmlim: timeLimit(seconds), presol: true },
      );
      if (result.status === glpk.GLP_NOFEAS) return { bound: -Infinity };
      const proven = result.status === glpk.GLP_OPT;
      // glpk.js tells nothing of its bound, short of a proof.
      if (!proven && result.status !== glpk.GLP_FEAS) return { bound: Infinity };
      const values = rounded(program, byIndex(result.vars, program.variables.length));
      return { values, bound: proven ? objectiveOf(program, values) : Infinity };
    },

    relax(program, seconds) {
      // With the presolver on, an infeasible program cannot be told from a time-out.
      const { result } = glpk.solve(linearProgram(glpk, program), {
        msglev: glpk.GLP_MSG_OFF,
        tmlim: timeLimit(seconds),
        presol: false,
      });
      if (result.status === glpk.GLP_NOFEAS) return { status: "infeasible" };
      if (result.status !== glpk.GLP_OPT) return { status: "stopped" };
      return {
        status: "optimal",
        values: byIndex(result.vars, program.variables.length),
        duals: byIndex(result.dual ?? {}, program.constraints.length),
      };
    },
  };
}

/** Rows and columns go by their index, since GLPK aborts on a long name. */
function linearProgram(glpk: GLPK, { variables, constraints }: Program): LP {
  const range = (lb: number, ub: number): { type: number; lb: number; ub: number } => {
    if (lb === ub) return { type: glpk.GLP_FX, lb, ub };
    if (lb === -Infinity) return { type: glpk.GLP_UP, lb: 0, ub };
    if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub: 0 };
    return { type: glpk.GLP_DB, lb, ub };
  };
  return {
    name: "program",
    objective: {
      direction: glpk.GLP_MAX,
      name: "objective",
      vars: variables.map(({ gain }, index) => ({ name: String(index), coef: gain })),
    },
    subjectTo: constraints.map(({ terms, lower, upper }, index) => ({
      name: String(index),
      vars: terms.map(([coef, variable]) => ({ name: String(variable), coef })),
      bnds: range(lower, upper),
    })),
    bounds: variables.map(({ lower, upper }, index) => ({
      name: String(index),
      ...range(lower, upper),
    })),
  };
}

function byIndex(named: Readonly<Record<string, number>>, length: number): Float64Array {
  return Float64Array.from({ length }, (_, index) => named[index] ?? 0);
}
