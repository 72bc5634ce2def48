import type { ReactNode } from "react";
import { withAverageBoxes } from "../actions/settings";
import { Banner } from "./banner";

/** For a result that whole boxes left unproven. `run` finds it anew. */
export function AverageOffer({ run }: { readonly run: () => Promise<void> }): ReactNode {
  return (
    <Banner intent="info" action={{ label: "Use average boxes", run: () => withAverageBoxes(run) }}>
      This is not proven with whole boxes. Demand is a weekly average, and fractions of a box are
      often proven far sooner. Slots stay whole.
    </Banner>
  );
}
