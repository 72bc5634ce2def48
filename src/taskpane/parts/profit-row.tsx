import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRightRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { figure } from "../../common/numbers";
import type { Range } from "../../report/range";
import { money } from "../../report/words";
import type { Point } from "../../answers/point";
import { gainText } from "../plan/standing";
import { Row } from "./rows";

const useStyles = makeStyles({
  end: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalSNudge },
  figures: {
    display: "grid",
    maxWidth: "130px",
    textAlign: "end",
    fontVariantNumeric: "tabular-nums",
  },
  change: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  note: { display: "block" },
  fault: { color: tokens.colorStatusDangerForeground1 },
});

interface Props {
  readonly name: string;
  readonly point: Omit<Point, "status">;
  /** Against the plan that all are measured by. */
  readonly change: Range | undefined;
  /** What is in doubt, or why there is no plan. */
  readonly note: string;
  readonly onClick?: () => void;
}

/** One of several plans that are being compared. */
export function ProfitRow({ name, point, change, note, onClick }: Props): ReactNode {
  const styles = useStyles();
  const { profit, teuDays = 0, purchasedTeu = 0 } = point;
  const detail =
    profit === undefined ? (
      <span className={styles.fault}>{note}</span>
    ) : (
      <>
        {figure(teuDays)} TEU-days{purchasedTeu > 0 && `, ${figure(purchasedTeu)} TEU bought`}{" "}
        <span className={styles.note}>{note}</span>
      </>
    );
  const end = (
    <span className={styles.end}>
      <span className={styles.figures}>
        {profit !== undefined && money(profit)}{" "}
        {change !== undefined && <span className={styles.change}>{gainText(change)}</span>}
      </span>
      {onClick && <ChevronRightRegular />}
    </span>
  );
  return <Row title={name} detail={detail} end={end} onClick={onClick} />;
}
