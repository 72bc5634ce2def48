import { useMemo } from "react";
import { gainAnswer, type Answer } from "../../answers/answer";
import type { Case, SlotTrade } from "../../contract/contract";
import { atSlots, withSettings } from "../../contract/variants";
import type { Priority } from "../../jobs/crew";
import type { Solve } from "../../planning/plan";
import { useSolved, type Background } from "./use-solved";

/** What these slots earn. They are solved anew whenever either argument is another object. */
export function useValueOf(
  planned: Case,
  trades: readonly SlotTrade[] | undefined,
  priority: Priority,
): Background<Answer> {
  const work = useMemo(
    () => trades && ((solve: Solve) => gainAnswer(atSlots(planned, trades, "This round"), solve)),
    [planned, trades],
  );
  return useSolved(work, priority);
}

/** Our own plan, which after Solve is in the cache. */
export function useOurPlan(planned: Case): Background<Answer> {
  const work = useMemo(
    () => (solve: Solve) => gainAnswer(withSettings(planned, { proposal: undefined }), solve),
    [planned],
  );
  return useSolved(work, "bulk");
}
