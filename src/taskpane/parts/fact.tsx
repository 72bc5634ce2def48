import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { CheckmarkCircleFilled, InfoRegular, WarningFilled } from "@fluentui/react-icons";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  fact: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: tokens.spacingHorizontalSNudge,
    margin: 0,
    "> svg": { fontSize: "16px", marginTop: "2px" },
  },
  small: { ...typographyStyles.caption1, "> svg": { marginTop: 0 } },
});

const ICONS = {
  good: <CheckmarkCircleFilled color={tokens.colorBrandForeground1} />,
  doubtful: <WarningFilled aria-label="Warning" color={tokens.colorStatusWarningForeground1} />,
  plain: <InfoRegular color={tokens.colorNeutralForeground3} />,
};

interface Props {
  readonly tone: keyof typeof ICONS;
  readonly small?: boolean;
  readonly children: ReactNode;
}

/** One thing to know about a figure. */
export function Fact({ tone, small, children }: Props): ReactNode {
  const styles = useStyles();
  return (
    <p className={mergeClasses(styles.fact, small && styles.small)}>
      {ICONS[tone]}
      <span>{children}</span>
    </p>
  );
}
