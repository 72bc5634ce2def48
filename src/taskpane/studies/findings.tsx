import { Spinner } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import { lazy, Suspense, type ReactNode } from "react";
import { STUDIES } from "../../studies/catalogue";
import { saveStudyPlan } from "../actions/rounds";
import { addSuggestedTable } from "../actions/suggestions";
import { useSpoken } from "../parts/accessibility";
import { Action } from "../parts/action";
import { DataTable } from "../parts/data-table";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { SafetyNet } from "../parts/safety-net";
import { SheetButton } from "../parts/sheet-button";
import type { FinishedStudy } from "../state";
import { PlanRows, SavePlan } from "./plan-rows";

const Chart = lazy(() => import(/* webpackChunkName: "chart" */ "./chart"));

export function Finding({ name, report, case: studied }: FinishedStudy): ReactNode {
  const { finding, figure, plans = [], suggestion } = report;
  const { sheet } = STUDIES[name];
  useSpoken(finding);
  return (
    <>
      <Paragraph>{finding}</Paragraph>
      <PlanRows plans={plans} saveAs="a round" save={(plan) => saveStudyPlan(plan, studied)} />
      {figure && (
        <SafetyNet message={`The chart could not be loaded. It is also on ${sheet}.`}>
          <Suspense fallback={<Spinner size="tiny" label="Drawing the chart" />}>
            <Chart figure={figure} />
          </Suspense>
        </SafetyNet>
      )}
      <Buttons>
        {suggestion && (
          <Action icon={<TableAddRegular />} run={() => addSuggestedTable(suggestion)}>
            {suggestion.action}
          </Action>
        )}
        <SheetButton sheet={sheet} />
      </Buttons>
    </>
  );
}

export function Figures({ report, case: studied }: FinishedStudy): ReactNode {
  const { title, detail, table, notes, plans = [] } = report;
  const inTable = plans.filter(
    ({ trades, featured, row }) => trades && !featured && row !== undefined,
  );
  const saveButton = (row: number): ReactNode => {
    const plan = inTable.find((each) => each.row === row);
    return (
      plan && <SavePlan plan={plan} saveAs="a round" save={() => saveStudyPlan(plan, studied)} />
    );
  };
  return (
    <>
      {detail && (
        <Section title={detail.title}>
          <DataTable {...detail} />
        </Section>
      )}
      <Section title="Figures">
        {inTable.length > 0 && <Hint>The button on a row saves its slots as a round.</Hint>}
        <DataTable title={title} table={table} lead={inTable.length > 0 ? saveButton : undefined} />
        {notes.map((note) => (
          <Hint key={note}>{note}</Hint>
        ))}
      </Section>
    </>
  );
}
