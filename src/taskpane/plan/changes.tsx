import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { counted } from "../../common/numbers";
import { SOLE_PARTNER } from "../../contract/contract";
import { movedOn } from "../../contract/trades";
import { tradeWords } from "../../report/plan/exchange";
import { Fold } from "../parts/fold";
import { Section } from "../parts/layout";
import { Lock } from "../parts/lock";
import { Paged } from "../parts/rows";
import { usePane } from "../parts/use-pane";
import { offerNamed } from "../rounds/named-trades";
import { Balance } from "./balance";
import type { Deal, DealLine } from "./digest";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS} ${tokens.spacingVerticalXXS} 0`,
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
      textAlign: "start",
    },
    "& th:last-child, & td:last-child": { width: "32px", padding: 0, textAlign: "end" },
  },
  header: {
    ...typographyStyles.caption1Strong,
    color: tokens.colorNeutralForeground2,
    whiteSpace: "nowrap",
  },
  line: typographyStyles.body1Strong,
  today: { color: tokens.colorNeutralForeground2 },
  reason: { ...typographyStyles.caption1, margin: 0 },
});

/** What to ask of one partner: the lines that change first, and the rest tucked away. */
export function Changes({ deal }: { readonly deal: Deal }): ReactNode {
  const styles = useStyles();
  const { partner, lines } = deal;
  const changed = lines.filter(({ today, trade }) => movedOn(today, trade) > 0);
  const unchanged = lines.filter((line) => !changed.includes(line));
  const contract = usePane(({ inputs }) => inputs?.reading.case?.contract);
  const locked = unchanged.filter(
    ({ line }) => contract?.offers[offerNamed(contract, partner, line)]?.keep,
  );
  const staying = `${counted(unchanged.length, "line stays", "lines stay")} as today`;
  const reasons = changed.filter(({ reason }) => reason !== undefined);
  const count =
    changed.length > 0
      ? counted(changed.length, "line changes", "lines change")
      : "No line changes";
  return (
    <Section title={partner === SOLE_PARTNER ? count : `${count} with ${partner}`}>
      {changed.length > 0 && <Lines lines={changed} />}
      <Balance deal={deal} />
      <div>
        {reasons.length > 0 && (
          <Fold title={reasons.length > 1 ? "Why these lines" : "Why this line"}>
            <Paged items={reasons}>
              {(shown) =>
                shown.map(({ line, reason }) => (
                  <p key={line} className={styles.reason}>
                    {reason}
                  </p>
                ))
              }
            </Paged>
          </Fold>
        )}
        {unchanged.length > 0 && (
          <Fold title={locked.length > 0 ? `${staying} (${locked.length} locked)` : staying}>
            <Lines lines={unchanged} />
          </Fold>
        )}
      </div>
    </Section>
  );
}

function Lines({ lines }: { readonly lines: readonly DealLine[] }): ReactNode {
  const styles = useStyles();
  return (
    <Paged items={lines}>
      {(shown) => (
        <table className={styles.table}>
          <thead className={styles.header}>
            <tr>
              {["Line", "Today (TEU)", "Plan (TEU)", "Keep"].map((header) => (
                <th key={header} scope="col" className={styles.header}>
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ partner, line, today, trade }) => (
              <tr key={line}>
                <th scope="row" className={styles.line}>
                  {line}
                </th>
                <td className={styles.today}>{tradeWords(today) || "–"}</td>
                <td>{tradeWords(trade) || "–"}</td>
                <td>
                  <Lock partner={partner} line={line} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Paged>
  );
}
