import { Button } from "@fluentui/react-components";
import { TableRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { goToResult } from "../actions/workbook";

export function SheetButton({ sheet }: { readonly sheet: string }): ReactNode {
  return (
    <Button size="small" icon={<TableRegular />} onClick={() => void goToResult(sheet)}>
      Go to {sheet}
    </Button>
  );
}
