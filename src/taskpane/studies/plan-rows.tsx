import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { SaveRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { figure } from "../../common/numbers";
import { money } from "../../report/words";
import type { StudyPlan } from "../../studies/study";
import { Paged } from "../parts/rows";
import { usePane } from "../parts/use-pane";
import { gainText } from "../plan/standing";

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyleType: "none" },
  plan: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) fit-content(50%) auto",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS}`,
    padding: `${tokens.spacingVerticalS} 0`,
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  gain: { fontVariantNumeric: "tabular-nums", textAlign: "end" },
  note: { ...typographyStyles.caption1, gridColumn: "1 / -1" },
  quiet: { color: tokens.colorNeutralForeground3, display: "block" },
});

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
  const styles = useStyles();
  const featured = plans.filter((plan) => plan.featured);
  if (featured.length === 0) return null;
  return (
    <Paged items={featured}>
      {(shown) => (
        <ul className={styles.list}>
          {shown.map((plan) => (
            <li key={plan.label} className={styles.plan}>
              <strong>{plan.label}</strong>{" "}
              <strong className={styles.gain}>{plan.gain && gainText(plan.gain)}</strong>{" "}
              <SavePlan plan={plan} {...saving}>
                Save
              </SavePlan>
              <span className={styles.note}>
                {plan.note} <span className={styles.quiet}>{figuresOf(plan)}</span>
              </span>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}

function figuresOf({ point: { profit, teuDays = 0, purchasedTeu = 0 } }: StudyPlan): string {
  if (profit === undefined) return "";
  const bought = purchasedTeu > 0 ? `, ${figure(purchasedTeu)} TEU bought` : "";
  return `Profit ${money(profit)} at ${figure(teuDays)} TEU-days${bought}`;
}

interface SaveProps extends Saving {
  readonly plan: StudyPlan;
  /** The button's words. Without them, it is an icon. */
  readonly children?: string;
}

export function SavePlan({ plan, saveAs, save, children }: SaveProps): ReactNode {
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  const label = `Save "${plan.label}" as ${saveAs}`;
  return (
    plan.trades && (
      <Button
        appearance={children ? "secondary" : "subtle"}
        size="small"
        icon={children ? undefined : <SaveRegular fontSize={16} />}
        aria-label={label}
        title={label}
        disabledFocusable={busy}
        onClick={() => void save(plan)}
      >
        {children}
      </Button>
    )
  );
}
