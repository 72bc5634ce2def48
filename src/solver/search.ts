import type { Engine, Solution } from "./engine";
import { Incumbent } from "./incumbent";
import { withFixed, type Program } from "./program";
import { searchRegion } from "./region-search";
import { withRegions } from "./switches";

export interface SearchOptions {
  readonly seconds: number;
  /** Stop once the objective is within this fraction of the bound. */
  readonly gap: number;
  /** A limit on work: unlike `seconds`, it ends the search at the same point on every run. */
  readonly nodes?: number;
  /** Only points above this matter. Where there is none, the bound is no higher. */
  readonly cutoff?: number;
  /** Any point that reaches this will do, and no other. Where there is none, the bound is lower. */
  readonly target?: number;
  /** Points to improve on. Those that are not feasible are passed over. */
  readonly starts?: readonly Float64Array[];
  /** Called now and then with the best point and bound so far. */
  readonly onProgress?: (best: Solution) => void;
}

/**
 * Finds the best point, many times sooner than an engine does alone. It is proven exactly
 * when the bound equals its objective. docs/performance.md says what each step is worth.
 */
export function search(program: Program, engine: Engine, options: SearchOptions): Solution {
  const { seconds, onProgress } = options;
  const deadline = performance.now() + 1000 * seconds;
  const secondsLeft = (): number => Math.max(0, (deadline - performance.now()) / 1000);
  const work = { nodes: options.nodes ?? Infinity };
  const best = new Incumbent(program, options);
  for (const start of options.starts ?? []) best.offer(start);

  return withRegions(program, engine, secondsLeft, (regions) => {
    let boundOfSearched = -Infinity;
    const standing = (boundInHand: number): Solution => ({
      values: best.values,
      bound: best.attainable(Math.max(boundOfSearched, boundInHand, regions.bound())),
    });
    while (secondsLeft() > 0 && work.nodes > 0) {
      const region = regions.next((bound) => !best.settles(bound));
      if (!region) break;
      let { bound } = region;
      searchRegion(withFixed(program, region.fixed), {
        engine,
        best,
        secondsLeft,
        work,
        report(lower) {
          bound = Math.min(bound, lower);
          onProgress?.(standing(bound));
        },
      });
      boundOfSearched = Math.max(boundOfSearched, bound);
    }
    return standing(-Infinity);
  });
}
