import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactNode } from "react";
import { formatter, type Format } from "../../report/formats";
import { HIGH_CONTRAST } from "./theme";

const useStyles = makeStyles({
  bars: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "fit-content(45%) minmax(0, 1fr) auto",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
  },
  bar: {
    boxSizing: "border-box",
    height: "14px",
    minWidth: "1px",
    backgroundColor: tokens.colorBrandBackground,
    [HIGH_CONTRAST]: { backgroundColor: "CanvasText" },
  },
  below: {
    backgroundColor: tokens.colorPaletteMarigoldBorderActive,
    [HIGH_CONTRAST]: { border: "1px solid CanvasText", backgroundColor: "Canvas" },
  },
  total: { backgroundColor: tokens.colorNeutralStrokeAccessible },
  amount: { fontVariantNumeric: "tabular-nums", textAlign: "end" },
  strong: { fontWeight: tokens.fontWeightSemibold },
});

export interface Bar {
  readonly label: string;
  readonly amount: number;
  /** Where the bar begins. Absent: at 0. */
  readonly from?: number;
  readonly isTotal?: boolean;
}

/** Figures with a bar each, on one scale. Bars that begin where the last one ended make a bridge. */
export function Bars({ bars, format }: { bars: readonly Bar[]; format: Format }): ReactNode {
  const styles = useStyles();
  const ends = bars.flatMap(({ from = 0, amount }) => [from, from + amount]);
  const least = Math.min(0, ...ends);
  const percent = (length: number): string =>
    `${(100 * length) / (Math.max(0, ...ends) - least || 1)}%`;
  const show = formatter(
    format,
    bars.map(({ amount }) => amount),
  );
  return (
    <div className={styles.bars}>
      {bars.map(({ label, amount, from = 0, isTotal }) => (
        <Fragment key={label}>
          <span className={mergeClasses(isTotal && styles.strong)}>{label}</span>{" "}
          <span
            className={mergeClasses(
              styles.bar,
              amount < 0 && styles.below,
              isTotal && styles.total,
            )}
            style={{
              marginLeft: percent(Math.min(from, from + amount) - least),
              width: percent(Math.abs(amount)),
            }}
          />
          <span className={mergeClasses(styles.amount, isTotal && styles.strong)}>
            {show(amount)}
          </span>{" "}
        </Fragment>
      ))}
    </div>
  );
}
