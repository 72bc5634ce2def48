import { tokens } from "@fluentui/react-components";
import { ErrorCircleFilled, InfoRegular, WarningFilled } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { Problem } from "../../input/reading";
import { goToCells } from "../actions/workbook";
import { Paged, Row, Rows } from "./rows";

const ICONS: Readonly<Record<Problem["severity"], ReactNode>> = {
  error: <ErrorCircleFilled aria-label="Error" color={tokens.colorStatusDangerForeground1} />,
  warning: <WarningFilled aria-label="Warning" color={tokens.colorStatusWarningForeground1} />,
  note: <InfoRegular aria-label="Note" color={tokens.colorNeutralForeground3} />,
};

/** A click on one selects its cell. */
export function Problems({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  return (
    <Paged items={problems}>
      {(shown) => (
        <Rows>
          {shown.map(({ severity, place, message, area }, index) => (
            <Row
              key={index}
              icon={ICONS[severity]}
              title={place}
              detail={message}
              onClick={area && (() => void goToCells(area))}
            />
          ))}
        </Rows>
      )}
    </Paged>
  );
}
