import type { ReactNode } from "react";
import { counted } from "../../common/numbers";
import { showInputs } from "../actions/notices";
import { changeSetting } from "../actions/settings";
import { solve } from "../actions/solve";
import { Banner } from "../parts/banner";
import type { PlanResult } from "../state";

export function StandInBanner({ standIn }: Pick<PlanResult, "standIn">): ReactNode {
  return (
    standIn && (
      <Banner intent="info" title={standIn.name} action={{ label: "Back to our plan", run: solve }}>
        This page and the result sheets show this {standIn.kind}.
      </Banner>
    )
  );
}

export function FixedSlots({ round }: { readonly round: string | undefined }): ReactNode {
  const free = (): Promise<void> => changeSetting("proposal", "").then(solve);
  return (
    round !== undefined && (
      <Banner intent="info" title={round} action={{ label: "Plan the slots too", run: free }}>
        The setting Proposal fixes the slots to this round.
      </Banner>
    )
  );
}

export function Warnings({ warnings }: { readonly warnings: readonly string[] }): ReactNode {
  return warnings.map((warning) => (
    <Banner key={warning} intent="warning">
      {warning}
    </Banner>
  ));
}

export function InputWarnings({ problems }: Pick<PlanResult, "problems">): ReactNode {
  const { length } = problems.filter(({ severity }) => severity === "warning");
  if (length === 0) return null;
  return (
    <Banner intent="warning" action={{ label: "Show the inputs", run: showInputs }}>
      The inputs have {counted(length, "warning")} that could change the answer.
    </Banner>
  );
}
