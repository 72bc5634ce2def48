import type { ReactNode } from "react";
import { Fold } from "../parts/fold";
import { Hint, Section } from "../parts/layout";
import { PageRow } from "../parts/page-row";
import { Rows } from "../parts/rows";
import { usePane } from "../parts/use-pane";
import type { Inputs } from "../state";
import { ModelField } from "./model-field";
import { SettingField } from "./setting-field";
import { StartUp } from "./start-up";

export function SettingsView({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const hasRefusal = usePane(({ refusedSettings }) => refusedSettings.size > 0);
  const rounds = inputs.reading.case?.contract.proposals?.map(({ name }) => name);
  return (
    <>
      <Section title="What to plan">
        <ModelField />
      </Section>
      <Section title="Settings">
        <Hint>
          Each is saved in the workbook's Settings table, which formulas and the command line read
          too.
        </Hint>
        <div>
          <Fold title="Terms of the deal" startsOpen={hasRefusal}>
            <SettingField of="teuDays" />
            <SettingField of="swapAllowance" />
            <SettingField of="allowanceChange" />
            <SettingField of="purchasePrice" />
            <SettingField of="lotSize" />
            <SettingField of="mostChanges" />
            <SettingField of="proposal" choices={rounds && ["", ...rounds]} />
            <SettingField of="ourName" />
          </Fold>
          <Fold title="Cargo" startsOpen={hasRefusal}>
            <SettingField of="boxes" />
            <SettingField of="transhipments" />
            <SettingField of="demandChange" />
            <SettingField of="rateChange" />
            <SettingField of="forecastError" />
          </Fold>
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
      </Section>
      <Section title="In Excel">
        <Rows>
          <PageRow page="formulas" title="Formulas" detail="Put results in sheets of your own" />
          <PageRow
            page="self-check"
            title="Self-check"
            detail="See that SlotPlan works in this Excel"
          />
        </Rows>
        <StartUp />
      </Section>
    </>
  );
}
