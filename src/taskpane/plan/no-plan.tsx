import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { figure } from "../../common/numbers";
import { explanationTables } from "../../report/plan/explanation";
import { verdict } from "../../report/plan/summary";
import { caveat } from "../../report/words";
import type { Answer } from "../../answers/answer";
import { solveAtVolume } from "../actions/solve";
import { useSpoken } from "../parts/accessibility";
import { DataTable } from "../parts/data-table";
import { Buttons, Paragraph, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";

/** Why there is no plan, and the way to one. */
export function NoPlan({ answer }: { readonly answer: Answer }): ReactNode {
  // A scenario's volume is in its own row, where the Settings table cannot change it.
  const canChange = usePane(({ plan, tasks }) => plan?.standIn === undefined && !tasks.plan);
  const volumes = answer.explanation?.reachableTeuDays ?? [];
  useSpoken(verdict(answer));
  return (
    <>
      <Section title={caveat(answer.outcome)}>
        <Paragraph>{verdict(answer)}</Paragraph>
        {canChange && volumes.length > 0 && (
          <Buttons>
            {volumes.map((teuDays) => (
              <Button key={teuDays} size="small" onClick={() => void solveAtVolume(teuDays)}>
                {teuDays === 0 ? "Solve with no exchange" : `Solve at ${figure(teuDays)}`}
              </Button>
            ))}
          </Buttons>
        )}
      </Section>
      {explanationTables(answer).map(({ title, table }) => (
        <Section key={title} title={title}>
          <DataTable title={title} table={table} />
        </Section>
      ))}
    </>
  );
}
