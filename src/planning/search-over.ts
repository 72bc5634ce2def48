import type { Engine, Solution } from "../solver/engine";
import { objectiveOf, withFixed } from "../solver/program";
import { search, type SearchOptions } from "../solver/search";
import type { Clock } from "./clock";
import type { Formulation } from "./formulation";
import type { Decisions } from "./plan";

/** What a search works with. */
export interface Means {
  readonly engine: Engine;
  readonly clock: Clock;
  /** Hears of each better plan, and of the same plan as its bound tightens. */
  readonly onProgress?: (found: Found) => void;
}

export interface Found {
  /** Absent where no plan was found. */
  readonly decisions?: Decisions;
  readonly objective: number;
  /** No plan does better. −Infinity proves that there is none, and Infinity says nothing. */
  readonly bound: number;
}

export interface Ambition extends Pick<SearchOptions, "gap" | "nodes" | "target" | "cutoff"> {
  /** Plans to improve on. Those that break a rule are passed over. */
  readonly starts?: readonly Decisions[];
}

/** Its bound holds only for the routes that the formulation has. */
export function searchOver(
  formulation: Formulation,
  { engine, clock, onProgress }: Means,
  { starts = [], ...limits }: Ambition,
): Found {
  const { program } = formulation;
  let latest: { values: Float64Array; decisions: Decisions; objective: number } | undefined;
  const found = ({ values, bound }: Solution): Found => {
    if (!values) return { objective: -Infinity, bound };
    if (latest?.values !== values) {
      const objective = objectiveOf(program, values);
      latest = { values, decisions: formulation.decisions(values), objective };
    }
    return { decisions: latest.decisions, objective: latest.objective, bound };
  };
  // Decisions leave the switches and the like open, and a short search settles them.
  const points = starts.flatMap((start) => {
    const rest = withFixed(program, formulation.fixing(start));
    return search(rest, engine, { seconds: clock.left, gap: 0 }).values ?? [];
  });
  const report = (best: Solution): void => onProgress?.(found(best));
  return found(
    search(program, engine, {
      ...limits,
      seconds: clock.left,
      starts: points,
      onProgress: onProgress && report,
    }),
  );
}
