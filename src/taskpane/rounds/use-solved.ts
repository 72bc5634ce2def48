import { useEffect, useState } from "react";
import { pool } from "../../jobs/browser-pool";
import type { Priority } from "../../jobs/crew";
import type { Solve } from "../../planning/plan";
import { faultOf } from "../actions/notices";

/** Long enough to type a number of slots without a solve for each digit. */
const QUIET_MS = 200;

type Work<Value> = (solve: Solve) => Promise<Value>;

export interface Background<Value> {
  /** That of the work before, until this one is done. */
  readonly value?: Value;
  readonly fault?: string;
  readonly isPending: boolean;
}

/** Solves for what is on the screen: anew when `work` changes, and no more once it is left. */
export function useSolved<Value>(
  work: Work<Value> | undefined,
  priority: Priority,
): Background<Value> {
  const [done, setDone] = useState<{ work: Work<Value>; value?: Value; fault?: string }>();
  useEffect(() => {
    if (!work) return undefined;
    const leaving = new AbortController();
    const { signal } = leaving;
    const run = async (): Promise<void> => {
      const ending = await work(pool.session({ priority, signal })).then(
        (value) => ({ value }),
        (error: unknown) => ({ fault: faultOf(error) }),
      );
      if (!signal.aborted) setDone({ work, ...ending });
    };
    const timer = setTimeout(() => void run(), QUIET_MS);
    return () => {
      clearTimeout(timer);
      leaving.abort();
    };
  }, [work, priority]);
  if (!work) return { isPending: false };
  return { value: done?.value, fault: done?.fault, isPending: done?.work !== work };
}
