import type { ReactNode } from "react";
import { SOLE_PARTNER } from "../../contract/contract";
import { SettingField } from "./setting-field";

/** The carriers' names on the partner's page. A partner in Offers has its name from there. */
export function Names({ partners }: { readonly partners: readonly string[] }): ReactNode {
  return (
    <>
      <SettingField of="ourName" />
      {partners.includes(SOLE_PARTNER) && (
        <SettingField of="partner" help="What that page calls the partner." />
      )}
    </>
  );
}
