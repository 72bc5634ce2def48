import type { Engine } from "./engine";
import {
  bestCorner,
  EPSILON,
  evaluate,
  objectiveOf,
  type Constraint,
  type Program,
} from "./program";

/** Per switch. Beyond so many relaxations, the engine's own branching takes over. */
const RELAXATIONS_PER_SWITCH = 30;

/** A part of a program, made by fixing some of its switches. */
export interface Region {
  readonly fixed: ReadonlyMap<number, number>;
  readonly bound: number;
  /** A free switch whose setting matters to the region's relaxation. */
  readonly splitAt?: number;
}

/** The regions not yet searched, which together hold every point that is left. */
export interface Regions {
  /** The highest of their bounds. */
  bound(): number;
  /** Takes out the most promising one, split as far as it goes, unless none is worth a search. */
  next(isWorthIt: (bound: number) => boolean): Region | undefined;
}

/**
 * A switch that is half on lets the relaxation obey neither of two rules, which leaves its bound
 * far too high for cuts to mend. So the program is split on its switches first.
 */
export function withRegions<T>(
  program: Program,
  engine: Engine,
  secondsLeft: () => number,
  use: (regions: Regions) => T,
): T {
  const whole: Region = { fixed: new Map(), bound: objectiveOf(program, bestCorner(program)) };
  const rules = switchRules(program);
  if (rules.size === 0) return use(bestFirst([whole], () => undefined));

  return engine.withRelaxation(program, (relaxation) => {
    let relaxations = 0;
    const relaxed = ({ fixed, bound }: Region): Region[] => {
      relaxations++;
      for (const index of rules.keys()) {
        relaxation.setBounds(index, fixed.get(index) ?? 0, fixed.get(index) ?? 1);
      }
      const vertex = relaxation.solve(secondsLeft());
      if (vertex === "infeasible") return [];
      if (vertex === "stopped") return [{ fixed, bound }];
      const { values } = vertex;
      return [
        { fixed, bound: objectiveOf(program, values), splitAt: mostTorn(rules, fixed, values) },
      ];
    };
    const split = ({ fixed, bound }: Region, index: number): Region[] | undefined =>
      relaxations > RELAXATIONS_PER_SWITCH * rules.size
        ? undefined
        : [0, 1].flatMap((setting) =>
            relaxed({ fixed: new Map(fixed).set(index, setting), bound }),
          );
    return use(bestFirst(relaxed(whole), split));
  });
}

/** Where `split` gives up, all that is left becomes one region again. */
function bestFirst(
  open: Region[],
  split: (region: Region, index: number) => Region[] | undefined,
): Regions {
  const bound = (): number => open.at(-1)?.bound ?? -Infinity;
  return {
    bound,
    next(isWorthIt) {
      while (isWorthIt(bound())) {
        const region = open.pop();
        if (region?.splitAt === undefined) return region;
        const halves = split(region, region.splitAt);
        if (!halves) {
          open.length = 0;
          return { fixed: new Map(), bound: region.bound };
        }
        open.push(...halves);
        open.sort((a, b) => a.bound - b.bound);
      }
      return undefined;
    },
  };
}

type SwitchRules = Map<number, { readonly row: Constraint; readonly coefficient: number }[]>;

function switchRules({ variables, constraints }: Program): SwitchRules {
  const rules: SwitchRules = new Map();
  variables.forEach(({ kind }, index) => {
    if (kind === "switch") rules.set(index, []);
  });
  for (const row of constraints) {
    for (const term of row.terms) rules.get(term[1])?.push({ row, coefficient: term[0] });
  }
  return rules;
}

/**
 * The switch that breaks its rules by most, whichever way it is thrown. One that breaks them only
 * one way comes last, but it still comes: left free, it would give the cuts a way round.
 */
function mostTorn(
  rules: SwitchRules,
  fixed: Region["fixed"],
  values: Float64Array,
): number | undefined {
  let worst: number | undefined;
  let worstScore = 0;
  for (const [index, rows] of rules) {
    if (fixed.has(index)) continue;
    const misses = [0, 1].map((setting) =>
      rows.reduce((miss, { row, coefficient }) => {
        const activity =
          evaluate(row.terms, values) + coefficient * (setting - (values[index] ?? 0));
        return miss + Math.max(0, row.lower - activity - EPSILON, activity - row.upper - EPSILON);
      }, 0),
    );
    const score = Math.min(...misses) + EPSILON * Math.max(...misses);
    if (score > worstScore) [worst, worstScore] = [index, score];
  }
  return worst;
}
