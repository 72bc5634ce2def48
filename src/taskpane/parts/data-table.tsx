import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { TitledTable } from "../../report/comparison/report";
import { displayRows } from "../../report/table";
import { Paged } from "./rows";

const useStyles = makeStyles({
  // A shadow on the right edge says that there is more, until a cover that scrolls along hides it.
  scroller: {
    overflowX: "auto",
    backgroundImage: `linear-gradient(to left, ${tokens.colorNeutralBackground1} 50%, transparent), linear-gradient(to left, ${tokens.colorNeutralStroke2}, transparent)`,
    backgroundAttachment: "local, scroll",
    backgroundPosition: "right",
    backgroundRepeat: "no-repeat",
    backgroundSize: "32px 200%, 12px 100%",
  },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
  },
  cell: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    textAlign: "start",
    whiteSpace: "nowrap",
    ":first-child": {
      position: "sticky",
      left: 0,
      maxWidth: "110px",
      paddingLeft: 0,
      backgroundColor: tokens.colorNeutralBackground1,
      whiteSpace: "normal",
      overflowWrap: "break-word",
    },
    ":last-child": { paddingRight: 0 },
  },
  header: {
    ...typographyStyles.caption1Strong,
    borderBottomColor: tokens.colorNeutralStroke1,
    color: tokens.colorNeutralForeground2,
    verticalAlign: "bottom",
    whiteSpace: "normal",
  },
  led: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalXS,
  },
  lead: { flex: "0 0 24px", margin: "-4px 0" },
  figureName: { minWidth: "110px" },
  number: { textAlign: "end" },
});

interface Props extends TitledTable {
  /** A button to put at the start of a row, where it stays in view. */
  readonly lead?: (row: number) => ReactNode;
}

/** A table of the report, as its sheet shows it. A wide one scrolls sideways, by keyboard too. */
export function DataTable({ title, table, lead }: Props): ReactNode {
  const styles = useStyles();
  const rows = displayRows(table);
  const columns = table.columns
    .map(({ header, format }, index) => ({
      header,
      index,
      className: mergeClasses(
        styles.cell,
        format !== "text" && styles.number,
        table.rowFormats && index === 0 && styles.figureName,
      ),
    }))
    // The pane is too narrow to spend room on an empty column.
    .filter(({ index }) => rows.some((row) => row[index] !== ""));
  return (
    <Paged items={rows}>
      {(shown) => (
        <div className={styles.scroller} role="group" aria-label={title} tabIndex={0}>
          <table className={styles.table}>
            <thead>
              <tr>
                {columns.map(({ header, index, className }) => (
                  <th key={index} scope="col" className={mergeClasses(className, styles.header)}>
                    {header}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((row, position) => (
                <tr key={position}>
                  {columns.map(({ index, className }) => (
                    <td key={index} className={className}>
                      {lead && index === columns[0]?.index ? (
                        <span className={styles.led}>
                          <span className={styles.lead}>{lead(position)}</span>
                          {row[index]}
                        </span>
                      ) : (
                        row[index]
                      )}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Paged>
  );
}
