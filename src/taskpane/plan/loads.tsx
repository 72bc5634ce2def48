import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, useMemo, type ReactNode } from "react";
import type { Contract, Line } from "../../contract/contract";
import { legEnds } from "../../contract/labels";
import { at, groupBy } from "../../common/lists";
import { counted, figure } from "../../common/numbers";
import { listed } from "../../common/phrases";
import { legLoads, type LegLoad, type ResourceUse } from "../../planning/loads";
import type { Plan } from "../../planning/plan";
import { filledBy, share } from "../../report/plan/tables";
import { Fold } from "../parts/fold";
import { Hint, Section } from "../parts/layout";
import { Paged } from "../parts/rows";
import { HIGH_CONTRAST } from "../parts/theme";

/** With more legs than this, gaps between the bars would leave no room for the bars. */
const MOST_PARTED_LEGS = 30;

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 40%",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    flexGrow: 1,
    padding: `${tokens.spacingVerticalXS} 0`,
    textAlign: "start",
  },
  caption: {
    ...typographyStyles.caption1,
    display: "block",
    color: tokens.colorNeutralForeground3,
  },
  held: { whiteSpace: "nowrap" },
  strip: { display: "flex", height: "28px" },
  track: {
    display: "flex",
    backgroundColor: tokens.colorNeutralBackground6,
    [HIGH_CONTRAST]: { borderBottom: "1px solid CanvasText" },
  },
  column: { flex: "1 1 0", alignItems: "flex-end" },
  fill: {
    width: "100%",
    height: "100%",
    backgroundColor: tokens.colorNeutralStrokeAccessible,
    opacity: 0.5,
    [HIGH_CONTRAST]: { boxSizing: "border-box", border: "1px solid CanvasText", opacity: 1 },
  },
  fullFill: {
    backgroundColor: tokens.colorPaletteMarigoldBorderActive,
    opacity: 1,
    [HIGH_CONTRAST]: { backgroundColor: "Highlight" },
  },
  legs: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalS,
    paddingLeft: "28px",
  },
  ends: {
    display: "flex",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalS,
    gridColumn: "1 / -1",
    ":not(:first-child)": { marginTop: tokens.spacingVerticalSNudge },
  },
  meter: { height: "6px" },
  amount: { color: tokens.colorNeutralForeground3, textAlign: "end" },
  fullWords: {
    color: tokens.colorPaletteMarigoldForeground2,
    fontWeight: tokens.fontWeightSemibold,
  },
});

interface Props {
  readonly contract: Contract;
  readonly plan: Plan;
}

export function Loads({ contract, plan }: Props): ReactNode {
  const lines = useMemo(
    () => [...groupBy(legLoads(contract, plan), ({ line }) => line)],
    [contract, plan],
  );
  return (
    <Section title="Load, leg by leg">
      <Hint>A bar for each leg. The highlighted legs are full.</Hint>
      <Paged items={lines}>
        {(shown) => (
          <div>
            {shown.map(([index, legs]) => {
              const line = at(contract.lines, index);
              return (
                <Fold key={index} title={<Overview line={line} legs={legs} />}>
                  <Legs line={line} legs={legs} />
                </Fold>
              );
            })}
          </div>
        )}
      </Paged>
    </Section>
  );
}

interface LineProps {
  readonly line: Line;
  readonly legs: readonly LegLoad[];
}

function Overview({ line, legs }: LineProps): ReactNode {
  const styles = useStyles();
  const { held, uses } = at(legs, 0);
  const full = legs.filter((leg) => filledBy(leg).length > 0).length;
  const filling = new Set(legs.flatMap(filledBy));
  const causes = uses.map(({ resource }) => resource.name).filter((name) => filling.has(name));
  return (
    <span className={styles.line}>
      <span>
        <strong>{line.name}</strong> <span className={styles.held}>{figure(held)} TEU held</span>{" "}
        <span className={styles.caption}>
          {full} of {counted(legs.length, "leg")} full
          {full > 0 && uses.length > 1 && `: ${listed(causes)}`}
        </span>
      </span>
      <span className={styles.strip} style={{ gap: legs.length > MOST_PARTED_LEGS ? 0 : 1 }}>
        {legs.map((leg) => (
          <span key={leg.leg} className={mergeClasses(styles.track, styles.column)}>
            <span
              className={mergeClasses(styles.fill, filledBy(leg).length > 0 && styles.fullFill)}
              style={{ height: `${Math.max(...leg.uses.map(percentUsed))}%` }}
            />
          </span>
        ))}
      </span>
    </span>
  );
}

function Legs({ line, legs }: LineProps): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.legs}>
      {legs.map((load) => (
        <Fragment key={load.leg}>
          <span className={styles.ends}>
            {legEnds(line, load.leg).join(" → ")}{" "}
            {filledBy(load).length > 0 && (
              <span className={styles.fullWords}>
                Full{load.uses.length > 1 && `: ${listed(filledBy(load))}`}
              </span>
            )}
          </span>
          {load.uses.map((use) => (
            <Fragment key={use.resource.name}>
              <span className={mergeClasses(styles.track, styles.meter)}>
                <span
                  className={mergeClasses(styles.fill, use.full && styles.fullFill)}
                  style={{ width: `${percentUsed(use)}%` }}
                />
              </span>
              <span className={styles.amount}>
                {figure(use.used)} of {figure(use.available)} {use.resource.unit}
              </span>
            </Fragment>
          ))}
        </Fragment>
      ))}
    </div>
  );
}

function percentUsed({ used, available }: ResourceUse): number {
  return 100 * (share(used, available) ?? 0);
}
