import { at } from "../common/lists";
import type { Engine } from "./engine";
import {
  bestCorner,
  EPSILON,
  evaluate,
  isWhole,
  objectiveOf,
  type Constraint,
  type Program,
  type Range,
} from "./program";

/** Per switch or number of lots. Beyond so many relaxations, the engine's own branching takes over. */
const RELAXATIONS_PER_CHOICE = 50;
/** Likewise beyond so many variables over all the relaxations, which take a few seconds. */
const MOST_WORK = 1.5e6;

/** A part of a program, made by narrowing some of its switches and lots. */
export interface Region {
  readonly ranges: ReadonlyMap<number, Range>;
  readonly bound: number;
  /** Where narrowing it further matters to the region's relaxation. */
  readonly split?: Split;
}

/** One half has the variable up to `last`, and the other has it above that. */
interface Split {
  readonly variable: number;
  readonly last: number;
}

/** The regions not yet searched, which together hold every point that is left. */
export interface Regions {
  /** The highest of their bounds. */
  bound(): number;
  /** Takes out the most promising one, split as far as it goes, unless none is worth a search. */
  next(isWorthIt: (bound: number) => boolean): Region | undefined;
}

/**
 * A switch that is half on lets the relaxation obey neither of two rules, and half a lot is many
 * slots. Either leaves its bound far too high for cuts to mend, so the program is split on them first.
 */
export function withRegions<T>(
  program: Program,
  engine: Engine,
  secondsLeft: () => number,
  use: (regions: Regions) => T,
): T {
  const whole: Region = { ranges: new Map(), bound: objectiveOf(program, bestCorner(program)) };
  const rules = switchRules(program);
  const lots = program.variables.flatMap(({ kind }, index) => (kind === "lots" ? [index] : []));
  const choices = [...rules.keys(), ...lots];
  if (choices.length === 0) return use(bestFirst([whole], () => undefined));
  const rangeIn = ({ ranges }: Region, variable: number): Range =>
    ranges.get(variable) ?? at(program.variables, variable);

  return engine.withRelaxation(program, (relaxation) => {
    let relaxationsLeft = Math.min(
      RELAXATIONS_PER_CHOICE * choices.length,
      MOST_WORK / program.variables.length,
    );
    const inForce = new Map<number, Range>();
    const relaxed = (region: Region): Region[] => {
      relaxationsLeft--;
      for (const variable of choices) {
        const range = rangeIn(region, variable);
        if (inForce.get(variable) !== range)
          relaxation.setBounds(variable, range.lower, range.upper);
        inForce.set(variable, range);
      }
      const vertex = relaxation.solve(secondsLeft());
      if (vertex === "infeasible") return [];
      if (vertex === "stopped") return [region];
      const { values } = vertex;
      const split = mostTorn(rules, region.ranges, values) ?? firstFraction(lots, values);
      return [{ ...region, bound: objectiveOf(program, values), split }];
    };
    const halve = (region: Region, { variable, last }: Split): Region[] | undefined => {
      if (relaxationsLeft <= 0) return undefined;
      const { lower, upper } = rangeIn(region, variable);
      return [
        { lower, upper: last },
        { lower: last + 1, upper },
      ].flatMap((half) =>
        relaxed({ ranges: new Map(region.ranges).set(variable, half), bound: region.bound }),
      );
    };
    return use(bestFirst(relaxed(whole), halve));
  });
}

/** Where `halve` gives up, all that is left becomes one region again. */
function bestFirst(
  open: Region[],
  halve: (region: Region, split: Split) => Region[] | undefined,
): Regions {
  const bound = (): number => open.at(-1)?.bound ?? -Infinity;
  return {
    bound,
    next(isWorthIt) {
      while (isWorthIt(bound())) {
        const region = open.pop();
        if (!region?.split) return region;
        const halves = halve(region, region.split);
        if (!halves) {
          open.length = 0;
          return { ranges: new Map(), bound: region.bound };
        }
        open.push(...halves);
        open.sort((a, b) => a.bound - b.bound);
      }
      return undefined;
    },
  };
}

function firstFraction(lots: readonly number[], values: Float64Array): Split | undefined {
  const variable = lots.find((index) => !isWhole(at(values, index)));
  return variable === undefined ? undefined : { variable, last: Math.floor(at(values, variable)) };
}

type SwitchRules = Map<number, { readonly row: Constraint; readonly coefficient: number }[]>;

function switchRules({ variables, constraints }: Program): SwitchRules {
  const rules: SwitchRules = new Map();
  variables.forEach(({ kind, lower, upper }, index) => {
    if (kind === "switch" && lower < upper) rules.set(index, []);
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
  ranges: Region["ranges"],
  values: Float64Array,
): Split | undefined {
  let worst: Split | undefined;
  let worstScore = 0;
  for (const [variable, rows] of rules) {
    if (ranges.has(variable)) continue;
    const misses = [0, 1].map((setting) =>
      rows.reduce((miss, { row, coefficient }) => {
        const activity =
          evaluate(row.terms, values) + coefficient * (setting - at(values, variable));
        return miss + Math.max(0, row.lower - activity - EPSILON, activity - row.upper - EPSILON);
      }, 0),
    );
    const score = Math.min(...misses) + EPSILON * Math.max(...misses);
    if (score > worstScore) [worst, worstScore] = [{ variable, last: 0 }, score];
  }
  return worst;
}
