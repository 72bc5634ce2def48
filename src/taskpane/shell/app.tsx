import {
  AriaLiveAnnouncer,
  FluentProvider,
  makeStyles,
  Spinner,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { HostSupport } from "../../excel/host";
import { SafetyNet } from "../parts/safety-net";
import { THEMES, useColourScheme } from "../parts/theme";
import { usePane } from "../parts/use-pane";
import { Footer } from "./footer";
import { Pages } from "./pages";
import { TAB_LABELS, Tabs } from "./tabs";
import { Unsupported, Welcome } from "./welcome";

const useStyles = makeStyles({
  // Not on the provider, whose classes are copied to every pop-up.
  frame: { display: "flex", flexDirection: "column", height: "100vh", overflowWrap: "anywhere" },
  main: { flexGrow: 1, minHeight: 0, display: "flex" },
  panel: {
    position: "relative",
    flexGrow: 1,
    minWidth: 0,
    overflowY: "auto",
    padding: tokens.spacingHorizontalL,
  },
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
  const view = usePane((state) => state.view);
  const solvedAt = usePane(({ plan }) => plan?.solvedAt.getTime());
  const { tab, page, round } = view;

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
  return (
    <>
      <Tabs selected={tab} inputs={inputs} />
      <main className={styles.main}>
        {/* The key starts each page, and each new plan, at its top. */}
        <div
          key={[tab, round, page ?? (tab === "plan" && solvedAt)].join()}
          className={styles.panel}
          role="tabpanel"
          aria-label={TAB_LABELS[tab]}
          tabIndex={0}
        >
          <SafetyNet message="This page could not be shown. The result sheets are not affected.">
            <Pages view={view} inputs={inputs} />
          </SafetyNet>
        </div>
      </main>
      <Footer canSolve />
    </>
  );
}
