import type { GLPK, LP, Options } from "glpk.js/node";
import type { Engine } from "./engine";
import { objectiveOf, rounded, type Program } from "./program";
import { objectiveUnit } from "./scale";

/** glpk.js cannot limit its nodes, so a probe gets this share of the time that is left. */
const PROBE_SHARE = 0.1;

export function glpkEngine(glpk: GLPK): Engine {
  const limitedTo = (seconds: number): Options => ({
    msglev: glpk.GLP_MSG_OFF,
    // GLPK counts in whole milliseconds, and aborts on a count that overflows.
    tmlim: Math.min(Math.max(seconds, 0.001), 2e6),
  });

  return {
    hasHeuristics: false,

    solve(program, { seconds, effort }) {
      const generals = program.variables.flatMap(({ kind }, index) =>
        kind === "fraction" ? [] : [String(index)],
      );
      const { result } = glpk.solve(
        { ...linearProgram(glpk, oneSided(program), objectiveUnit(program)), generals },
        { ...limitedTo(effort === "probe" ? PROBE_SHARE * seconds : seconds), presol: true },
      );
      if (result.status === glpk.GLP_NOFEAS) return { bound: -Infinity };
      const proven = result.status === glpk.GLP_OPT;
      // glpk.js tells nothing of its bound, short of a proof.
      if (!proven && result.status !== glpk.GLP_FEAS) return { bound: Infinity };
      const values = rounded(program, byIndex(result.vars, program.variables.length));
      return { values, bound: proven ? objectiveOf(program, values) : Infinity };
    },

    withRelaxation(program, use) {
      const unit = objectiveUnit(program);
      const variables = [...program.variables];
      const constraints = program.constraints.map((row) => ({ ...row, terms: [...row.terms] }));
      return use({
        solve(seconds) {
          // With the presolver on, an infeasible program cannot be told from a time-out.
          const options = { ...limitedTo(seconds), presol: false };
          const { result } = glpk.solve(
            linearProgram(glpk, { variables, constraints }, unit),
            options,
          );
          if (result.status === glpk.GLP_NOFEAS) return "infeasible";
          if (result.status !== glpk.GLP_OPT) return "stopped";
          return {
            values: byIndex(result.vars, variables.length),
            duals: byIndex(result.dual ?? {}, constraints.length).map((dual) => unit * dual),
          };
        },
        setBounds(index, lower, upper) {
          const variable = variables[index];
          if (variable) variables[index] = { ...variable, lower, upper };
        },
        addVariables(columns) {
          for (const { variable, terms } of columns) {
            const index = variables.push({ ...variable, name: "added", kind: "fraction" }) - 1;
            for (const [coefficient, row] of terms)
              constraints[row]?.terms.push([coefficient, index]);
          }
        },
      });
    },
  };
}

/** Where one side of a range fixes a variable, GLPK's presolver forgets the other side. */
function oneSided({ variables, constraints }: Program): Program {
  const sides = constraints.flatMap((row) =>
    row.lower < row.upper && Number.isFinite(row.upper - row.lower)
      ? [
          { ...row, lower: -Infinity },
          { ...row, upper: Infinity },
        ]
      : [row],
  );
  return { variables, constraints: sides };
}

/** Rows and columns go by their index, since GLPK aborts on a long name. */
function linearProgram(glpk: GLPK, { variables, constraints }: Program, unit: number): LP {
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
      vars: variables.map(({ gain }, index) => ({ name: String(index), coef: gain / unit })),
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
