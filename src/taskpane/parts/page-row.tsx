import { ChevronRightRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { openPage } from "../actions/notices";
import type { PageName } from "../state";
import { Row } from "./rows";

interface Props {
  readonly page: PageName;
  readonly title: string;
  readonly detail?: string;
}

/** Leads to a page under the tab that is open. */
export function PageRow({ page, title, detail }: Props): ReactNode {
  const open = (): void => {
    openPage(page);
  };
  return <Row title={title} detail={detail} end={<ChevronRightRegular />} onClick={open} />;
}
