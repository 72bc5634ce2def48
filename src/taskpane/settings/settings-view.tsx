import type { ReactNode } from "react";
import { Fold } from "../parts/fold";
import { Hint, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";
import { ModelField, SettingField } from "./setting-field";

export function SettingsView(): ReactNode {
  const hasRefusal = usePane(({ refusedSettings }) => refusedSettings.size > 0);
  return (
    <>
      <Section title="What to plan">
        <ModelField />
      </Section>
      <Section title="Terms">
        <SettingField of="teuDays" />
        <SettingField of="swapAllowance" />
        <SettingField of="allowanceChange" />
        <SettingField of="purchasePrice" />
      </Section>
      <Section title="What if">
        <SettingField of="demandChange" />
        <SettingField of="rateChange" />
      </Section>
      <Section title="More">
        <div>
          <Fold title="Other tables" startsOpen={hasRefusal}>
            <SettingField of="linesTable" />
            <SettingField of="marketsTable" />
            <SettingField of="boundsTable" />
            <SettingField of="partner" />
          </Fold>
          <Fold title="Solver" startsOpen={hasRefusal}>
            <SettingField of="timeLimit" />
            <SettingField of="gap" />
            <SettingField of="engine" />
          </Fold>
        </div>
        <Hint>
          Each change is saved in the workbook's Settings table, which formulas and the command line
          read too.
        </Hint>
      </Section>
    </>
  );
}
