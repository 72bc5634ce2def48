import {
  createFocusOutlineStyle,
  Link,
  makeStyles,
  mergeClasses,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { figure } from "../../common/numbers";

/** Enough for a usual contract, and few enough to keep the pane quick on the largest. */
const PAGE_LENGTH = 15;

const useStyles = makeStyles({
  list: { margin: `0 calc(-1 * ${tokens.spacingHorizontalS})`, padding: 0, listStyleType: "none" },
  row: {
    display: "flex",
    alignItems: "flex-start",
    gap: tokens.spacingHorizontalMNudge,
    boxSizing: "border-box",
    width: "100%",
    padding: tokens.spacingHorizontalS,
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: "transparent",
    color: "inherit",
    font: "inherit",
    textAlign: "start",
  },
  button: {
    position: "relative",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    ":active": { backgroundColor: tokens.colorSubtleBackgroundPressed },
    ...createFocusOutlineStyle(),
  },
  icon: { display: "flex", flexShrink: 0, fontSize: "20px", color: tokens.colorBrandForeground1 },
  words: { display: "flex", flexDirection: "column", flexGrow: 1, minWidth: 0 },
  title: typographyStyles.body1Strong,
  detail: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  end: { display: "flex", flexShrink: 0, alignSelf: "center" },
});

interface RowProps {
  readonly icon?: ReactNode;
  readonly title: string;
  readonly detail?: ReactNode;
  readonly end?: ReactNode;
  /** Makes the whole row a button. */
  readonly onClick?: () => void;
}

export function Row({ icon, title, detail, end, onClick }: RowProps): ReactNode {
  const styles = useStyles();
  const content = (
    <>
      {icon && <span className={styles.icon}>{icon}</span>}
      <span className={styles.words}>
        <span className={detail ? styles.title : undefined}>{title}</span>{" "}
        {detail && <span className={styles.detail}>{detail}</span>}
      </span>{" "}
      {end && <span className={styles.end}>{end}</span>}
    </>
  );
  if (!onClick) return <li className={styles.row}>{content}</li>;
  return (
    <li>
      <button type="button" className={mergeClasses(styles.row, styles.button)} onClick={onClick}>
        {content}
      </button>
    </li>
  );
}

export function Rows({ children }: { readonly children: ReactNode }): ReactNode {
  return <ul className={useStyles().list}>{children}</ul>;
}

interface PagedProps<Item> {
  readonly items: readonly Item[];
  readonly children: (shown: readonly Item[]) => ReactNode;
}

/** Shows the first items of a long list, and more on request. */
export function Paged<Item>({ items, children }: PagedProps<Item>): ReactNode {
  const [length, setLength] = useState(PAGE_LENGTH);
  const showMore = (): void => {
    setLength(4 * length);
  };
  return (
    <>
      {children(items.slice(0, length))}
      {items.length > length && (
        <Link onClick={showMore}>Show more ({figure(items.length - length)} left)</Link>
      )}
    </>
  );
}
