import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactNode } from "react";
import { figure } from "../../common/numbers";
import { HIGH_CONTRAST } from "../parts/theme";
import type { Deal } from "./digest";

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
  caption: { gridColumn: "1 / -1", marginTop: tokens.spacingVerticalXS },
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

/** The TEU-days given and taken as two bars, a piece per line, over today's volume. */
export function Balance({ deal }: { readonly deal: Deal }): ReactNode {
  const styles = useStyles();
  const { lines, teuDaysIn, teuDaysOut, teuDaysToday } = deal;
  const sides = [
    { label: "Give", kind: "out", total: teuDaysOut },
    { label: "Take", kind: "in", total: teuDaysIn },
  ] as const;
  const longest = Math.max(teuDaysOut, teuDaysIn, teuDaysToday);
  if (longest === 0) return null;
  const width = (teuDays: number): string => `${(100 * teuDays) / longest}%`;
  const description = `Give ${figure(teuDaysOut)} TEU-days and take ${figure(teuDaysIn)}. Taken today: ${figure(teuDaysToday)}.`;

  return (
    <div className={styles.picture} role="img" aria-label={description}>
      <span className={mergeClasses(styles.caption, styles.quiet)}>
        Balance in TEU-days: slots × cycle days
      </span>
      {sides.map(({ label, kind, total }) => (
        <Fragment key={kind}>
          <span>{label}</span>
          <span className={styles.bar}>
            {lines
              .filter(({ trade }) => trade[kind] > 0)
              .map(({ line, cycleDays, trade: { [kind]: slots } }) => (
                <span
                  key={line}
                  className={mergeClasses(styles.piece, styles[kind])}
                  style={{ width: width(slots * cycleDays) }}
                  title={`${line}: ${figure(slots)} TEU × ${figure(cycleDays)} days`}
                >
                  {slots * cycleDays >= ROOM_FOR_A_NAME * longest && line}
                </span>
              ))}
          </span>
          <strong className={styles.total}>{figure(total)}</strong>
        </Fragment>
      ))}
      {teuDaysToday > 0 && (
        <>
          <span className={styles.quiet}>Today</span>
          <span
            className={mergeClasses(styles.piece, styles.today)}
            style={{ width: width(teuDaysToday) }}
          />
          <span className={mergeClasses(styles.total, styles.quiet)}>{figure(teuDaysToday)}</span>
        </>
      )}
    </div>
  );
}
