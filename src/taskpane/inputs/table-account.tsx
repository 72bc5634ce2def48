import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactNode } from "react";
import { counted, figure } from "../../common/numbers";
import type { FoundTable } from "../../input/reading";
import { goToCells } from "../actions/workbook";
import { Fold } from "../parts/fold";
import { Headers } from "./meanings";

const useStyles = makeStyles({
  title: { flexGrow: 1, padding: `${tokens.spacingVerticalSNudge} 0`, textAlign: "start" },
  quiet: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  unknown: {
    ...typographyStyles.caption1Strong,
    display: "block",
    color: tokens.colorStatusWarningForeground1,
  },
  totals: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto 72px",
    columnGap: tokens.spacingHorizontalSNudge,
    color: tokens.colorNeutralForeground2,
    ":not(:empty)": { marginTop: tokens.spacingVerticalXXS },
  },
  total: {
    color: tokens.colorNeutralForeground1,
    textAlign: "end",
    fontVariantNumeric: "tabular-nums",
  },
  link: typographyStyles.caption1,
});

export function unknownHeaders({ headers }: FoundTable): number {
  return headers.filter(({ status }) => status === "unknown").length;
}

/** A table as it was read: totals to check at a glance, and its headers beneath. */
export function TableAccount({ table }: { readonly table: FoundTable }): ReactNode {
  const styles = useStyles();
  const { place, area, rows, headers, totals } = table;
  const unknown = unknownHeaders(table);
  const title = (
    <span className={styles.title}>
      <strong>{table.table}</strong> <span className={styles.quiet}>{counted(rows, "row")}</span>{" "}
      {unknown > 0 && (
        <span className={styles.unknown}>{counted(unknown, "header")} not understood</span>
      )}{" "}
      <span className={styles.totals}>
        {totals.map(({ label, value, unit }) => (
          <Fragment key={label}>
            <span>{label}</span> <span className={styles.total}>{figure(value)}</span>{" "}
            <span className={styles.quiet}>{unit}</span>{" "}
          </Fragment>
        ))}
      </span>
    </span>
  );
  return (
    <Fold title={title} startsOpen={unknown > 0}>
      {area && (
        <Link className={styles.link} onClick={() => void goToCells(area)}>
          Go to {place}
        </Link>
      )}
      {headers.length > 0 && <Headers table={table} />}
    </Fold>
  );
}
