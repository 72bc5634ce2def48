import type { Engine, Relaxation } from "../engine";
import { hasFractions, type Program } from "../program";
import { Simplex, suitsSimplex } from "./simplex";

/**
 * Lends `use` a relaxation that is to take up to `mostCuts` cuts. A round of them takes a few pivots,
 * and an engine many times as long to set up for those.
 */
export function withCuttable<T>(
  program: Program,
  engine: Engine,
  mostCuts: number,
  use: (relaxation: Pick<Relaxation, "solve" | "tableau">) => T,
): T {
  if (hasFractions(program) || !suitsSimplex(program)) return engine.withRelaxation(program, use);
  const simplex = new Simplex(program, mostCuts);
  return use({
    solve(seconds) {
      const bound = seconds > 0 ? simplex.solve() : NaN;
      if (Number.isNaN(bound)) return "stopped";
      if (bound === -Infinity) return "infeasible";
      return { values: simplex.values.slice(0, program.variables.length), duals: simplex.duals() };
    },
    tableau: {
      weights: (variables) => variables.flatMap((variable) => simplex.weightsOf(variable) ?? []),
      add(cuts) {
        for (const cut of cuts) simplex.add(cut);
      },
    },
  });
}
