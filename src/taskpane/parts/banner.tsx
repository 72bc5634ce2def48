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
import { sameInputs } from "../../excel/inputs";
import type { Tables } from "../../input/find/tables";
import { usePane } from "./use-pane";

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

interface StaleProps {
  readonly solvedFrom: Tables;
  /** The button that brings the result up to date. */
  readonly remedy: string;
}

/** Shows only once the inputs differ from those that a result was solved from. */
export function StaleBanner({ solvedFrom, remedy }: StaleProps): ReactNode {
  const tables = usePane(({ inputs }) => inputs?.tables);
  if (!tables || sameInputs(tables, solvedFrom)) return null;
  return (
    <Banner intent="warning" title="The inputs have changed">
      Press {remedy} to bring this up to date.
    </Banner>
  );
}
