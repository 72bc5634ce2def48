import { makeStyles, ToggleButton, tokens } from "@fluentui/react-components";
import { LockClosedFilled, LockOpenRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { SOLE_PARTNER } from "../../contract/contract";
import { keepAsToday } from "../actions/rounds";
import { offerNamed } from "../rounds/named-trades";
import { usePane } from "./use-pane";

const useStyles = makeStyles({
  open: { color: tokens.colorNeutralForeground3, fontSize: "16px" },
  closed: { color: tokens.colorBrandForeground1, fontSize: "16px" },
});

interface Props {
  readonly partner: string;
  readonly line: string;
}

/** Shows and sets `Keep`. It goes by names, since a plan may be older than the workbook's rows. */
export function Lock({ partner, line }: Props): ReactNode {
  const styles = useStyles();
  const contract = usePane(({ inputs }) => inputs?.reading.case?.contract);
  const offer = contract?.offers[offerNamed(contract, partner, line)];
  const kept = offer?.keep === true;
  const label = `Keep ${line} as today${partner === SOLE_PARTNER ? "" : ` with ${partner}`}`;
  return (
    <ToggleButton
      appearance="transparent"
      size="small"
      aria-label={label}
      title={label}
      checked={kept}
      disabledFocusable={!offer}
      icon={
        kept ? (
          <LockClosedFilled className={styles.closed} />
        ) : (
          <LockOpenRegular className={styles.open} />
        )
      }
      onClick={() => void keepAsToday(partner, line, !kept)}
    />
  );
}
