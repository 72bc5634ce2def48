import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { usePane } from "./use-pane";

interface Props {
  readonly icon?: ReactElement;
  readonly run: () => unknown;
  readonly children: ReactNode;
}

/** A button that changes the workbook, and so waits while a plan is being solved or written. */
export function Action({ icon, run, children }: Props): ReactNode {
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  return (
    <Button size="small" icon={icon} disabledFocusable={busy} onClick={() => void run()}>
      {children}
    </Button>
  );
}
