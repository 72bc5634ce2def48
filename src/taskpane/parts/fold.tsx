import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  button: { minHeight: "32px", padding: 0 },
  panel: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalM,
    margin: `${tokens.spacingVerticalXS} 0 ${tokens.spacingVerticalM}`,
  },
});

interface Props {
  readonly title: ReactNode;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** Detail that is tucked away until asked for. */
export function Fold({ title, startsOpen = false, children }: Props): ReactNode {
  const styles = useStyles();
  return (
    <Accordion collapsible defaultOpenItems={startsOpen ? ["only"] : []}>
      <AccordionItem value="only">
        <AccordionHeader button={{ className: styles.button }}>{title}</AccordionHeader>
        <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
