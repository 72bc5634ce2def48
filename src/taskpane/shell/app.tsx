import {
  AriaLiveAnnouncer,
  FluentProvider,
  makeStyles,
  Spinner,
  Tab,
  TabList,
  tokens,
  type SelectTabEventHandler,
} from "@fluentui/react-components";
import { ErrorCircleFilled } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { HostSupport } from "../../excel/host";
import { show } from "../actions/notices";
import { Page } from "../parts/layout";
import { SafetyNet } from "../parts/safety-net";
import { THEMES, useColourScheme } from "../parts/theme";
import { usePane } from "../parts/use-pane";
import { PlanView } from "../plan/plan-view";
import type { Inputs, Tab as TabName } from "../state";
import { StudiesView } from "../studies/what-if-view";
import { Footer } from "./footer";
import { FormulasView } from "../settings/formulas-page";
import { InputsView } from "../inputs/inputs-view";
import { SettingsView } from "../settings/settings-view";
import { Unsupported, Welcome } from "./welcome";

type ViewOf = (props: { readonly inputs: Inputs }) => ReactNode;

const TABS: Readonly<Record<TabName, { readonly label: string; readonly View: ViewOf }>> = {
  plan: { label: "Plan", View: PlanView },
  inputs: { label: "Inputs", View: InputsView },
  settings: { label: "Settings", View: SettingsView },
  studies: { label: "Studies", View: StudiesView },
  formulas: { label: "Formulas", View: FormulasView },
};

const useStyles = makeStyles({
  // Not on the provider, whose classes are copied to every pop-up.
  frame: { display: "flex", flexDirection: "column", height: "100vh", overflowWrap: "anywhere" },
  header: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tabs: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS} 0`,
    overflowX: "auto",
    justifyContent: "space-between",
    maxWidth: "400px",
  },
  tab: {
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalXXS}`,
    "::before": { left: "4px", right: "4px" },
    "::after": { left: "4px", right: "4px" },
  },
  flag: { position: "absolute", top: 0, right: "-2px", fontSize: "12px" },
  main: { flexGrow: 1, minHeight: 0, display: "flex" },
  panel: { flexGrow: 1, minWidth: 0, overflowY: "auto", padding: tokens.spacingHorizontalL },
  unseen: { position: "absolute", clipPath: "inset(50%)", margin: 0 },
});

export function App({ host }: { readonly host: HostSupport }): ReactNode {
  const styles = useStyles();
  const colorScheme = useColourScheme();
  return (
    <FluentProvider theme={THEMES[colorScheme]}>
      <AriaLiveAnnouncer>
        <div className={styles.frame} style={{ colorScheme }}>
          {host === "supported" ? (
            <Workspace />
          ) : (
            <main className={styles.panel}>
              <Unsupported host={host} />
            </main>
          )}
        </div>
      </AriaLiveAnnouncer>
    </FluentProvider>
  );
}

function Workspace(): ReactNode {
  const styles = useStyles();
  const inputs = usePane((state) => state.inputs);
  const failed = usePane(({ notice }) => notice !== undefined);
  const { tab, study } = usePane(({ view }) => view);
  const solvedAt = usePane(({ plan }) => plan?.solvedAt.getTime());

  if (!inputs || (inputs.isEmpty && tab === "plan")) {
    return (
      <>
        <main className={styles.panel}>
          {inputs ? <Welcome /> : !failed && <Spinner size="small" label="Reading the workbook" />}
        </main>
        <Footer canSolve={!inputs && failed} />
      </>
    );
  }
  const { label, View } = TABS[tab];
  return (
    <>
      <Tabs selected={tab} hasErrors={!inputs.reading.case && !inputs.isEmpty} />
      <main className={styles.main}>
        {/* The key starts each page, and each new plan, at its top. */}
        <div
          key={[tab, tab === "plan" ? solvedAt : study].join()}
          className={styles.panel}
          role="tabpanel"
          aria-label={label}
          tabIndex={0}
        >
          <SafetyNet message="This page could not be shown. The result sheets are not affected.">
            <Page>
              <View inputs={inputs} />
            </Page>
          </SafetyNet>
        </div>
      </main>
      <Footer canSolve />
    </>
  );
}

function Tabs({ selected, hasErrors }: { selected: TabName; hasErrors: boolean }): ReactNode {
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
        {Object.entries(TABS).map(([value, { label }]) => (
          <Tab key={value} value={value} className={styles.tab}>
            {label}
            {value === "inputs" && hasErrors && (
              <ErrorCircleFilled
                className={styles.flag}
                aria-label="have errors"
                color={tokens.colorStatusDangerForeground1}
              />
            )}
          </Tab>
        ))}
      </TabList>
    </header>
  );
}
