import type { Solve } from "../planning/plan";

export interface Progress {
  readonly done: number;
  /** It can grow, where early answers decide how many points there are. */
  readonly total: number;
}

/** A study asks for many solves at once, and leaves the queueing to `solve`. */
export interface StudyContext {
  readonly solve: Solve;
  readonly onProgress?: (progress: Progress) => void;
}

/** Counts each piece of work handed to it as one point of progress. */
export type Tracker = <T>(work: Promise<T>) => Promise<T>;

export function tracker({ onProgress }: StudyContext): Tracker {
  let done = 0;
  let total = 0;
  return async (work) => {
    onProgress?.({ done, total: ++total });
    const result = await work;
    onProgress?.({ done: ++done, total });
    return result;
  };
}
