import { at } from "../common/lists";
import type { Engine, Solution } from "./engine";
import { solveReduced, type Search } from "./engine-search";
import { Incumbent } from "./incumbent";
import { withRanges, type Program } from "./program";
import { reduce } from "./reduce";
import { openRegion, type RegionSearch } from "./region-search";
import { withRegions } from "./regions";

/** Once so many regions have resisted a brief search, the engine gets the whole program. */
const MOST_STUBBORN = 3;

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

  /** Those of the regions taken up, each as low as it has been proven. */
  const bounds: number[] = [];
  let boundOfRest = (): number => Infinity;
  let boundOfAll = Infinity;
  const overall = (): number => Math.min(boundOfAll, Math.max(boundOfRest(), ...bounds));
  const standing = (): Solution => ({ values: best.values, bound: best.attainable(overall()) });
  const searchOf = (known: () => number, take: (bound: number) => void): Search => ({
    engine,
    best,
    secondsLeft,
    work,
    report(bound) {
      take(bound);
      onProgress?.(standing());
    },
    isSettled: () => best.settles(known()),
  });
  const goesOn = (): boolean => secondsLeft() > 0 && work.nodes > 0;
  // Splitting gives no point until it ends, and the engine soon finds one.
  const isLate = (): boolean => !best.values && secondsLeft() < seconds / 2;

  const ofAll = searchOf(overall, (bound) => (boundOfAll = Math.min(boundOfAll, bound)));
  const whole = reduce(program);
  if (!whole || whole.program.constraints.length === 0) {
    solveReduced(whole, "full", ofAll);
    return standing();
  }

  let stubborn: RegionSearch[] = [];
  withRegions(whole, engine, secondsLeft, (regions) => {
    boundOfRest = () => regions.bound();
    if (best.values) onProgress?.(standing());
    while (goesOn() && stubborn.length < MOST_STUBBORN) {
      const region = regions.next((bound) => !best.settles(bound) && !isLate());
      if (!region) break;
      const index = bounds.push(region.bound) - 1;
      const known = (): number => at(bounds, index);
      const { ranges } = region;
      const opened = openRegion(
        ranges.size === 0 ? whole : reduce(withRanges(whole.program, ranges), whole),
        searchOf(known, (bound) => (bounds[index] = Math.min(known(), bound))),
      );
      opened?.searchBriefly();
      stubborn = [...stubborn, ...(opened ? [opened] : [])].filter(({ isOpen }) => isOpen);
    }
  });
  stubborn[0]?.improve();
  stubborn = stubborn.filter(({ isOpen }) => isOpen);
  if (stubborn.length <= 1 && best.settles(boundOfRest())) {
    stubborn[0]?.finish();
  } else if (goesOn()) {
    // One region after another could take many times as long as the engine takes over all of them.
    solveReduced(whole, "full", ofAll);
  }
  return standing();
}
