import { at } from "../common/lists";
import type { Engine, Vertex } from "./engine";
import { bestCorner, objectiveOf, type Range } from "./program";
import type { Reduction } from "./reduce";
import { Splitter, type Half } from "./splitter";

/** Per switch or number of lots. Beyond so many relaxations, the engine's own branching takes over. */
const RELAXATIONS_PER_CHOICE = 50;
/** Likewise beyond so many variables over all the relaxations, which take a few seconds. */
const MOST_WORK = 1.5e6;

/** A part of a program, made by narrowing some of its switches and lots. */
export interface Region {
  readonly ranges: ReadonlyMap<number, Range>;
  readonly bound: number;
  /** The best point of its relaxation, once that is known. */
  readonly vertex?: Vertex;
}

/** The regions not yet searched, which together hold every point that is left. */
export interface Regions {
  /** The highest of their bounds. */
  bound(): number;
  /**
   * Takes out the most promising one, split as far as it goes. Gives none where that is not worth a
   * search, or where splitting has taken too much work.
   */
  next(isWorthIt: (bound: number) => boolean): Region | undefined;
}

/**
 * A switch that is half on lets the relaxation obey neither of two rules, and half a lot is many
 * slots. Either leaves its bound far too high for cuts to mend, so the program is split on them first.
 */
export function withRegions<T>(
  { program, offset }: Reduction,
  engine: Engine,
  secondsLeft: () => number,
  use: (regions: Regions) => T,
): T {
  const boundAt = (values: Float64Array): number => offset + objectiveOf(program, values);
  const whole: Region = { ranges: new Map(), bound: boundAt(bestCorner(program)) };
  const splitter = new Splitter(program);
  const { choices } = splitter;
  if (choices.length === 0) return use(bestFirst(whole, () => "as it is"));

  return engine.withRelaxation(program, (relaxation) => {
    let relaxationsLeft = Math.min(
      RELAXATIONS_PER_CHOICE * choices.length,
      MOST_WORK / program.variables.length,
    );
    const inForce = new Map<number, Range | undefined>();
    const relaxed = (region: Region): Refinement => {
      if (relaxationsLeft-- <= 0) return "give up";
      for (const variable of choices) {
        const range = region.ranges.get(variable);
        if (inForce.get(variable) === range) continue;
        inForce.set(variable, range);
        const { lower, upper } = range ?? at(program.variables, variable);
        relaxation.setBounds(variable, lower, upper);
      }
      const vertex = relaxation.solve(secondsLeft());
      if (vertex === "infeasible") return [];
      if (vertex === "stopped") return "as it is";
      return [{ ...region, bound: boundAt(vertex.values), vertex }];
    };
    return use(
      bestFirst(whole, (region) => {
        if (!region.vertex) return relaxed(region);
        const halves = splitter.halves(region.ranges, region.vertex);
        return halves?.map((half) => narrowed(region, half)) ?? "as it is";
      }),
    );
  });
}

function narrowed({ ranges, bound }: Region, { variable, range, loss, vertex }: Half): Region {
  return { ranges: new Map(ranges).set(variable, range), bound: bound - loss, vertex };
}

/** What takes a region's place. */
type Refinement = Region[] | "as it is" | "give up";

function bestFirst(whole: Region, refine: (region: Region) => Refinement): Regions {
  const open = [whole];
  const bound = (): number => open.at(-1)?.bound ?? -Infinity;
  return {
    bound,
    next(isWorthIt) {
      for (let region = open.at(-1); region && isWorthIt(region.bound); region = open.at(-1)) {
        const parts = refine(region);
        if (parts === "give up") break;
        open.pop();
        if (parts === "as it is") return region;
        open.push(...parts);
        open.sort((a, b) => a.bound - b.bound);
      }
      return undefined;
    },
  };
}
