import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
  tokens,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { showInputs } from "../actions/notices";

const useStyles = makeStyles({
  // A bar with no buttons would otherwise keep an empty row for them.
  bar: { flexShrink: 0, paddingBottom: tokens.spacingVerticalXXS },
  title: { display: "block" },
});

interface BannerProps {
  readonly intent: MessageBarIntent;
  readonly title?: string;
  readonly children: ReactNode;
  readonly action?: { readonly label: string; readonly run: () => unknown };
  readonly onDismiss?: () => void;
}

export function Banner({ intent, title, children, action, onDismiss }: BannerProps): ReactNode {
  const styles = useStyles();
  const dismiss = onDismiss && (
    <Button
      aria-label="Dismiss"
      appearance="transparent"
      size="small"
      icon={<DismissRegular />}
      onClick={onDismiss}
    />
  );
  return (
    <MessageBar intent={intent} layout="multiline" className={styles.bar}>
      <MessageBarBody>
        {title && <MessageBarTitle className={styles.title}>{title}</MessageBarTitle>}
        {children}
      </MessageBarBody>
      <MessageBarActions containerAction={dismiss}>
        {action && (
          <Button size="small" onClick={action.run}>
            {action.label}
          </Button>
        )}
      </MessageBarActions>
    </MessageBar>
  );
}

interface OutdatedProps {
  /** The words on the button that brings the result up to date. */
  readonly remedy: string;
  readonly run: () => unknown;
}

export function OutdatedBanner({ remedy, run }: OutdatedProps): ReactNode {
  return (
    <Banner intent="warning" title="Out of date" action={{ label: remedy, run }}>
      The inputs have changed since this was solved.
    </Banner>
  );
}

/** In place of a page that needs a contract. */
export function NotReady(): ReactNode {
  return (
    <Banner
      intent="error"
      title="The inputs are not ready"
      action={{ label: "Show what to fix", run: showInputs }}
    >
      This page works once their errors are fixed.
    </Banner>
  );
}
