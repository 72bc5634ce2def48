import { Button } from "@fluentui/react-components";
import { SaveRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { StudyPlan } from "../../studies/study";
import { ProfitRow } from "../parts/profit-row";
import { Paged, Rows } from "../parts/rows";
import { usePane } from "../parts/use-pane";

interface Saving {
  /** Ends the button's name: "a round". */
  readonly saveAs: string;
  readonly save: (plan: StudyPlan) => Promise<void>;
}

/** The few plans that a study is about, each with its gain. */
export function PlanRows({
  plans,
  ...saving
}: Saving & { plans: readonly StudyPlan[] }): ReactNode {
  const featured = plans.filter((plan) => plan.featured);
  if (featured.length === 0) return null;
  return (
    <Paged items={featured}>
      {(shown) => (
        <Rows>
          {shown.map((plan) => (
            <ProfitRow
              key={plan.label}
              name={plan.label}
              point={plan.point}
              change={plan.gain}
              note={plan.note}
              action={<SavePlan plan={plan} {...saving} />}
            />
          ))}
        </Rows>
      )}
    </Paged>
  );
}

export function SavePlan({ plan, saveAs, save }: Saving & { plan: StudyPlan }): ReactNode {
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  const label = `Save "${plan.label}" as ${saveAs}`;
  return (
    plan.trades && (
      <Button
        appearance="subtle"
        size="small"
        icon={<SaveRegular fontSize={16} />}
        aria-label={label}
        title={label}
        disabledFocusable={busy}
        onClick={() => void save(plan)}
      />
    )
  );
}
