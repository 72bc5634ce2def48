import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import {
  ArrowDownRegular,
  ArrowUpRegular,
  CheckmarkCircleFilled,
  EqualCircleRegular,
  InfoRegular,
  WarningFilled,
} from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { Solved } from "../../planning/plan";
import { gainOverCurrent } from "../../report/plan/summary";
import { comparison, gapText, money } from "../../report/words";
import type { Answer } from "../../answers/answer";
import { useStrayFocus } from "../parts/accessibility";

const useStyles = makeStyles({
  headline: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalXS },
  heading: { display: "flex", flexDirection: "column", margin: 0, outlineStyle: "none" },
  label: { ...typographyStyles.body1, color: tokens.colorNeutralForeground2 },
  profit: typographyStyles.title1,
  fact: {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    gap: tokens.spacingHorizontalSNudge,
    margin: 0,
    "> svg": { fontSize: "20px" },
  },
});

const GOOD = tokens.colorBrandForeground1;
const DOUBTFUL = tokens.colorStatusWarningForeground1;

interface Props {
  readonly answer: Answer;
  readonly outcome: Solved;
}

/** The answer first: the profit, the gain, and whether it is proven. */
export function Headline({ answer, outcome }: Props): ReactNode {
  const styles = useStyles();
  const heading = useStrayFocus<HTMLHeadingElement>();
  const proven = outcome.status === "optimal";
  return (
    <section className={styles.headline}>
      <h2 className={styles.heading} ref={heading} tabIndex={-1}>
        <span className={styles.label}>Profit a week</span>{" "}
        <span className={styles.profit}>{money(outcome.plan.profit)}</span>
      </h2>
      <Gain answer={answer} />
      <p className={styles.fact}>
        {proven ? <CheckmarkCircleFilled color={GOOD} /> : <WarningFilled color={DOUBTFUL} />}
        {proven
          ? "Proven best"
          : `Not proven best: another plan may earn up to ${gapText(outcome.gap)} more`}
      </p>
    </section>
  );
}

function Gain({ answer }: Pick<Props, "answer">): ReactNode {
  const styles = useStyles();
  const { current } = answer;
  if (!current || answer.case.settings.model === "current") return null;
  const gain = gainOverCurrent(answer);
  if (gain === undefined) {
    return (
      <p className={styles.fact}>
        <InfoRegular />
        {current.status === "infeasible"
          ? "Today's contract cannot carry the minimums"
          : "Stopped before today's contract was solved"}
      </p>
    );
  }
  return (
    <p className={styles.fact}>
      {gain > 0 && <ArrowUpRegular color={GOOD} />}
      {gain < 0 && <ArrowDownRegular color={DOUBTFUL} />}
      {gain === 0 && <EqualCircleRegular />}
      <span>
        <strong>{gain === 0 ? "The same as" : comparison(gain)}</strong>{" "}
        {current.status !== "optimal" && "the best found under "}today's contract
      </span>
    </p>
  );
}
