import type { Status } from "../planning/plan";

export const EXIT = { done: 0, badInput: 2, infeasible: 3, stopped: 4 } as const;

/** The input or the command is at fault. The message is for the user, and says what to do. */
export class BadInput extends Error {}

/** Done if any of the solves has a plan, and infeasible only if all are proven to have none. */
export function exitStatus(statuses: readonly Status[]): number {
  if (statuses.some((status) => status === "optimal" || status === "feasible")) return EXIT.done;
  return statuses.includes("stopped") ? EXIT.stopped : EXIT.infeasible;
}
