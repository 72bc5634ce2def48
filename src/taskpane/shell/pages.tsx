import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowLeftRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { show } from "../actions/notices";
import { InputsView } from "../inputs/inputs-view";
import { Page } from "../parts/layout";
import { PlanView } from "../plan/plan-view";
import { RoundPage } from "../rounds/round-page";
import { RoundsView } from "../rounds/rounds-view";
import { FormulasPage } from "../settings/formulas-page";
import { SelfCheckPage } from "../settings/self-check-page";
import { SettingsView } from "../settings/settings-view";
import type { Inputs, PageName, Tab, View } from "../state";
import { ScenariosPage } from "../studies/scenarios-page";
import { StudyPage } from "../studies/study-page";
import { WhatIfView } from "../studies/what-if-view";
import { TAB_LABELS } from "./tabs";

type Content = (props: { readonly inputs: Inputs }) => ReactNode;

const TABS: Readonly<Record<Tab, Content>> = {
  inputs: InputsView,
  plan: PlanView,
  rounds: RoundsView,
  "what-if": WhatIfView,
  settings: SettingsView,
};

const useStyles = makeStyles({
  back: { margin: `-8px 0 ${tokens.spacingVerticalXS} -8px`, justifyContent: "start" },
});

/** A tab's own page, or one beneath it with the way back. */
export function Pages({ view, inputs }: { view: View; inputs: Inputs }): ReactNode {
  const styles = useStyles();
  const { tab, page } = view;
  const TabContent = TABS[tab];
  const goBack = (): void => {
    show({ tab });
  };
  return (
    <>
      {page && (
        <Button
          className={styles.back}
          appearance="subtle"
          size="small"
          icon={<ArrowLeftRegular />}
          onClick={goBack}
        >
          Back to {TAB_LABELS[tab]}
        </Button>
      )}
      <Page>
        {page ? <Beneath {...view} page={page} inputs={inputs} /> : <TabContent inputs={inputs} />}
      </Page>
    </>
  );
}

function Beneath({ page, round, inputs }: View & { page: PageName; inputs: Inputs }): ReactNode {
  if (page === "round") return <RoundPage name={round} inputs={inputs} />;
  if (page === "scenarios") return <ScenariosPage inputs={inputs} />;
  if (page === "formulas") return <FormulasPage inputs={inputs} />;
  if (page === "self-check") return <SelfCheckPage />;
  return <StudyPage name={page} inputs={inputs} />;
}
