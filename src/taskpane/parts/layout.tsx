import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode, type RefObject } from "react";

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

/**
 * A button that leads elsewhere vanishes with the keyboard's focus on it. The element given this ref
 * picks that up when it appears or `occasion` changes, but never takes the focus from Excel's grid.
 */
export function useStrayFocus<T extends HTMLElement>(occasion?: unknown): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) {
      element.current?.focus({ preventScroll: true });
    }
  }, [occasion]);
  return element;
}
