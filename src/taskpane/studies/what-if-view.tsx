import type { ReactNode } from "react";
import { Hint, Section } from "../parts/layout";
import { PageRow } from "../parts/page-row";
import { SettingField } from "../settings/setting-field";
import { Questions } from "./questions";
import { SCENARIOS_QUESTION } from "./scenarios-page";

export function WhatIfView(): ReactNode {
  return (
    <>
      <Section title="Test the deal">
        <Questions topic="what-ifs">
          <PageRow page="scenarios" title={SCENARIOS_QUESTION} />
        </Questions>
      </Section>
      <Section title="Change an assumption">
        <Hint>Then press Solve. It stays in the Settings table until you set it back to 0.</Hint>
        <SettingField of="demandChange" />
        <SettingField of="rateChange" />
        <SettingField of="allowanceChange" />
      </Section>
    </>
  );
}
