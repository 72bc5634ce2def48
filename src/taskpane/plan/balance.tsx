import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactNode } from "react";
import { figure } from "../../common/numbers";
import type { Proposal } from "../../report/plan/exchange";
import { HIGH_CONTRAST } from "../parts/theme";

/** A piece narrower than this share of the bar has no room for its line's name. */
const ROOM_FOR_A_NAME = 0.1;

const useStyles = makeStyles({
  picture: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
  },
  bar: { display: "flex" },
  piece: {
    boxSizing: "border-box",
    height: "22px",
    overflow: "hidden",
    borderRight: `1px solid ${tokens.colorNeutralBackground1}`,
    lineHeight: "22px",
    textAlign: "center",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    [HIGH_CONTRAST]: { border: "1px solid CanvasText" },
  },
  out: {
    backgroundColor: tokens.colorPaletteBlueBackground2,
    color: tokens.colorNeutralForeground1,
  },
  in: {
    backgroundColor: tokens.colorBrandBackground,
    color: tokens.colorNeutralForegroundOnBrand,
  },
  today: { height: "8px", backgroundColor: tokens.colorNeutralStroke1 },
  total: { fontVariantNumeric: "tabular-nums", textAlign: "end" },
  quiet: { color: tokens.colorNeutralForeground3 },
});

interface Props {
  readonly proposal: Proposal;
  readonly today: Proposal;
}

/** The TEU-days given and taken as two bars, a piece per line, over today's volume. */
export function Balance({ proposal, today }: Props): ReactNode {
  const styles = useStyles();
  const sides = [
    { label: "Give", kind: "out", total: proposal.teuDaysOut },
    { label: "Take", kind: "in", total: proposal.teuDaysIn },
  ] as const;
  const longest = Math.max(proposal.teuDaysOut, proposal.teuDaysIn, today.teuDaysIn);
  if (longest === 0) return null;
  const width = (teuDays: number): string => `${(100 * teuDays) / longest}%`;
  const description = `Give ${figure(proposal.teuDaysOut)} TEU-days and take ${figure(proposal.teuDaysIn)}. Today: ${figure(today.teuDaysIn)}.`;

  return (
    <div className={styles.picture} role="img" aria-label={description}>
      {sides.map(({ label, kind, total }) => (
        <Fragment key={kind}>
          <span>{label}</span>
          <span className={styles.bar}>
            {proposal.terms
              .filter((term) => term[kind] > 0)
              .map(({ lineName, cycleDays, [kind]: slots }) => (
                <span
                  key={lineName}
                  className={mergeClasses(styles.piece, styles[kind])}
                  style={{ width: width(slots * cycleDays) }}
                  title={`${lineName}: ${figure(slots)} TEU × ${figure(cycleDays)} days`}
                >
                  {slots * cycleDays >= ROOM_FOR_A_NAME * longest && lineName}
                </span>
              ))}
          </span>
          <strong className={styles.total}>{figure(total)}</strong>
        </Fragment>
      ))}
      {today.teuDaysIn > 0 && (
        <>
          <span className={styles.quiet}>Today</span>
          <span
            className={mergeClasses(styles.piece, styles.today)}
            style={{ width: width(today.teuDaysIn) }}
          />
          <span className={mergeClasses(styles.total, styles.quiet)}>
            {figure(today.teuDaysIn)}
          </span>
        </>
      )}
    </div>
  );
}
