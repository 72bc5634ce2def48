import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useSpoken, useStrayFocus } from "../parts/accessibility";
import { Fact } from "../parts/fact";
import type { Standing } from "./standing";

/** A range, or money in dong, would not fit the pane at the full size. */
const MOST_LARGE_CHARACTERS = 13;

const useStyles = makeStyles({
  headline: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalXS },
  heading: { display: "flex", flexDirection: "column", margin: 0, outlineStyle: "none" },
  quiet: { ...typographyStyles.body1, margin: 0, color: tokens.colorNeutralForeground2 },
  beneath: { ...typographyStyles.caption1, marginBottom: tokens.spacingVerticalXS },
  large: typographyStyles.title1,
  long: typographyStyles.title3,
});

export function Headline({ label, figure, beneath, remarks }: Standing): ReactNode {
  const styles = useStyles();
  const heading = useStrayFocus<HTMLHeadingElement>();
  useSpoken(`${label}: ${figure}. ${remarks.map(({ text }) => text).join(" ")}`);
  return (
    <section className={styles.headline}>
      <h2 className={styles.heading} ref={heading} tabIndex={-1}>
        <span className={styles.quiet}>{label}</span>{" "}
        <span className={figure.length > MOST_LARGE_CHARACTERS ? styles.long : styles.large}>
          {figure}
        </span>
      </h2>
      {beneath && <p className={mergeClasses(styles.quiet, styles.beneath)}>{beneath}</p>}
      {remarks.map(({ tone, text }) => (
        <Fact key={text} tone={tone}>
          {text}
        </Fact>
      ))}
    </section>
  );
}
