import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStrayFocus } from "./accessibility";

const useStyles = makeStyles({
  page: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalL },
  section: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalS,
    ":not(:first-child)": {
      paddingTop: tokens.spacingVerticalL,
      borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    },
  },
  title: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: "none" },
  text: { margin: 0 },
  hint: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
});

interface Parent {
  readonly children?: ReactNode;
}

export function Page({ children }: Parent): ReactNode {
  return <div className={useStyles().page}>{children}</div>;
}

export function Section({ title, children }: Parent & { readonly title: string }): ReactNode {
  const styles = useStyles();
  const heading = useStrayFocus<HTMLHeadingElement>();
  return (
    <section className={styles.section}>
      <h2 className={styles.title} ref={heading} tabIndex={-1}>
        {title}
      </h2>
      {children}
    </section>
  );
}

export function Paragraph({ children }: Parent): ReactNode {
  return <p className={useStyles().text}>{children}</p>;
}

export function Hint({ children }: Parent): ReactNode {
  return <p className={useStyles().hint}>{children}</p>;
}

export function Buttons({ children }: Parent): ReactNode {
  return <div className={useStyles().buttons}>{children}</div>;
}
