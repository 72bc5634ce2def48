import {
  makeStyles,
  Tab,
  TabList,
  tokens,
  type SelectTabEventHandler,
} from "@fluentui/react-components";
import { ErrorCircleFilled, WarningFilled } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { show } from "../actions/notices";
import type { Inputs, Tab as TabName } from "../state";

/** In the order of a planner's work. */
export const TAB_LABELS: Readonly<Record<TabName, string>> = {
  inputs: "Inputs",
  plan: "Plan",
  rounds: "Rounds",
  "what-if": "What if",
  settings: "Settings",
};

const useStyles = makeStyles({
  header: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tabs: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalMNudge} 0`,
    overflowX: "auto",
    justifyContent: "space-between",
    maxWidth: "400px",
  },
  tab: {
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalXXS}`,
    "::before": { left: "4px", right: "4px" },
    "::after": { left: "4px", right: "4px" },
  },
  flag: { position: "absolute", top: 0, right: 0, fontSize: "12px" },
  unseen: { position: "absolute", clipPath: "inset(50%)", margin: 0 },
});

interface Props {
  readonly selected: TabName;
  readonly inputs: Inputs;
}

export function Tabs({ selected, inputs }: Props): ReactNode {
  const styles = useStyles();
  const select: SelectTabEventHandler = (_, { value }) => {
    show({ tab: value as TabName });
  };
  return (
    <header className={styles.header}>
      <h1 className={styles.unseen}>SlotPlan</h1>
      <TabList
        className={styles.tabs}
        size="small"
        reserveSelectedTabSpace={false}
        selectedValue={selected}
        onTabSelect={select}
      >
        {Object.entries(TAB_LABELS).map(([value, label]) => (
          <Tab key={value} value={value} className={styles.tab}>
            {label}
            {value === "inputs" && !inputs.isEmpty && <Flag inputs={inputs} />}
          </Tab>
        ))}
      </TabList>
    </header>
  );
}

function Flag({ inputs: { reading } }: Pick<Props, "inputs">): ReactNode {
  const { flag } = useStyles();
  if (!reading.case) {
    const colour = tokens.colorStatusDangerForeground1;
    return <ErrorCircleFilled className={flag} aria-label="have errors" color={colour} />;
  }
  if (!reading.problems.some(({ severity }) => severity === "warning")) return null;
  const colour = tokens.colorStatusWarningForeground1;
  return <WarningFilled className={flag} aria-label="have warnings" color={colour} />;
}
