import { DocumentArrowRightRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { SOLE_PARTNER } from "../../contract/contract";
import { Action } from "./action";

interface Props {
  readonly partner: string;
  readonly run: () => Promise<void>;
}

export function PartnerPageButton({ partner, run }: Props): ReactNode {
  return (
    <Action icon={<DocumentArrowRightRegular />} run={run}>
      Make a page for {partner === SOLE_PARTNER ? "the partner" : partner}
    </Action>
  );
}
