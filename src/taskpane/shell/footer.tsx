import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { ArrowSyncRegular, PlayRegular, RecordStopRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { figure } from "../../common/numbers";
import { gapText, money } from "../../report/words";
import { dismissNotice } from "../actions/notices";
import { refresh } from "../actions/refresh";
import { solve } from "../actions/solve";
import { abandonWriting, retryWriting } from "../actions/writing";
import { useStrayFocus } from "../parts/accessibility";
import { Banner } from "../parts/banner";
import { Buttons, Hint } from "../parts/layout";
import { usePane } from "../parts/use-pane";
import type { Task } from "../state";

const useStyles = makeStyles({
  footer: {
    flexShrink: 0,
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalM,
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
    maxHeight: "60vh",
    overflowY: "auto",
    ":empty": { display: "none" },
  },
  task: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalSNudge },
  status: { display: "flex", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  figure: { flexShrink: 0, fontVariantNumeric: "tabular-nums" },
  actions: { display: "grid", gridTemplateColumns: "1fr 1fr", gap: tokens.spacingHorizontalS },
});

/** Always in view: what is going on, what went wrong, and the two main actions. */
export function Footer({ canSolve }: { readonly canSolve: boolean }): ReactNode {
  const tasks = usePane((state) => state.tasks);
  return (
    <footer className={useStyles().footer}>
      <Notices />
      {tasks.study && <Running task={tasks.study} />}
      {tasks.plan && <Running task={tasks.plan} />}
      {canSolve && <Actions />}
    </footer>
  );
}

function Notices(): ReactNode {
  const notice = usePane((state) => state.notice);
  const waiting = usePane((state) => state.waitingForExcel);
  const unwritten = usePane((state) => state.unwritten.at(-1));
  return (
    <>
      {unwritten && (
        <Banner
          intent="error"
          title="Solved, but not written"
          action={{ label: "Write the sheets again", run: retryWriting }}
          onDismiss={abandonWriting}
        >
          {unwritten.fault}
        </Banner>
      )}
      {notice && (
        <Banner intent={notice.intent} action={notice.action} onDismiss={dismissNotice}>
          {notice.text}
        </Banner>
      )}
      {waiting && (
        <Banner intent="info">Waiting for Excel. If you are editing a cell, press Enter.</Banner>
      )}
    </>
  );
}

function Running({ task }: { readonly task: Task }): ReactNode {
  const styles = useStyles();
  const { label, best, early, progress, stop } = task;
  const kept = (best ?? early) ? "this plan" : progress && progress.done > 0 && "what is done";
  return (
    <div className={styles.task}>
      <div className={styles.status}>
        <span role="status">{best ? "Best profit so far" : `${label}…`}</span>
        {best && <strong className={styles.figure}>{money(best.plan.profit)}</strong>}
        {progress && (
          <span className={styles.figure}>
            {progress.counting} {figure(progress.done)} of {figure(progress.total)}
          </span>
        )}
      </div>
      <ProgressBar
        aria-label={label}
        thickness="large"
        value={progress?.done}
        max={progress?.total}
      />
      {best && Number.isFinite(best.gap) && (
        <Hint>Up to {gapText(best.gap)} more may be possible.</Hint>
      )}
      {stop && (
        <Buttons>
          <Button size="small" icon={<RecordStopRegular />} onClick={stop}>
            {kept ? `Stop and keep ${kept}` : "Stop"}
          </Button>
        </Buttons>
      )}
    </div>
  );
}

function Actions(): ReactNode {
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  const stoppable = usePane(({ tasks }) => (tasks.plan?.stop ?? tasks.study?.stop) !== undefined);
  const solveButton = useStrayFocus<HTMLButtonElement>(`${String(busy)} ${String(stoppable)}`);
  return (
    <div className={useStyles().actions}>
      <Button
        ref={solveButton}
        appearance="primary"
        icon={<PlayRegular />}
        disabledFocusable={busy}
        onClick={() => void solve()}
      >
        Solve
      </Button>
      <Button
        icon={<ArrowSyncRegular />}
        title="Solve the plan, every scenario and this workbook's studies, and update its formulas"
        disabledFocusable={busy}
        onClick={() => void refresh()}
      >
        Refresh
      </Button>
    </div>
  );
}
