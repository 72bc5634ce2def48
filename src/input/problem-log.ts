import { figure } from "../common/numbers";
import type { Spot } from "./grid";
import type { Problem } from "./reading";

type Severity = Problem["severity"];

/** A function where the text is costly to make: most of a long run of faults is never shown. */
type Message = string | (() => string);

/** How many problems of one kind are spelt out before the rest are summed up. */
const SPELT_OUT: Readonly<Record<Severity, number>> = { error: 10, warning: 5, note: 2 };

interface Run {
  readonly severity: Severity;
  readonly kind: string | undefined;
  readonly shown: Problem[];
  readonly places: Set<string>;
  rest?: { readonly first: Spot; last: Spot };
}

/**
 * Gathers problems, so that all are reported at once. A `kind` is a plural, such as "blank cells
 * under Max": give one wherever a fault can recur row after row.
 */
export class ProblemLog {
  private readonly runs = new Map<string, Run>();

  error(spot: Spot, message: Message, kind?: string): void {
    this.add("error", spot, message, kind);
  }

  warning(spot: Spot, message: Message, kind?: string): void {
    this.add("warning", spot, message, kind);
  }

  note(spot: Spot, message: Message, kind?: string): void {
    this.add("note", spot, message, kind);
  }

  problems(): Problem[] {
    return gravestFirst([...this.runs.values()].flatMap((run) => [...run.shown, ...summary(run)]));
  }

  private add(severity: Severity, spot: Spot, message: Message, kind: string | undefined): void {
    const text = (): string => (typeof message === "string" ? message : message());
    const key = `${severity} ${kind ?? text()}`;
    const run: Run = this.runs.get(key) ?? { severity, kind, shown: [], places: new Set() };
    this.runs.set(key, run);
    // A cell is read more than once where sizes stand side by side, or bounds inside Markets.
    if (run.places.has(spot.place)) return;
    run.places.add(spot.place);
    if (run.shown.length < SPELT_OUT[severity]) {
      run.shown.push({ severity, ...spot, message: text() });
    } else {
      run.rest = { first: run.rest?.first ?? spot, last: spot };
    }
  }
}

function summary({ severity, kind = "such cells", shown, places, rest }: Run): Problem[] {
  if (!rest) return [];
  const count = places.size - shown.length;
  const where = count === 1 ? "here" : `from here to ${rest.last.place}`;
  const message = `There are ${figure(places.size)} ${kind} in all, with ${figure(count)} more ${where}.`;
  return [{ severity, ...rest.first, message }];
}

export function gravestFirst(problems: readonly Problem[]): Problem[] {
  const order: Severity[] = ["error", "warning", "note"];
  return order.flatMap((severity) => problems.filter((problem) => problem.severity === severity));
}

export function hasError(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === "error");
}
