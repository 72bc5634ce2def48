import { Spinner } from "@fluentui/react-components";
import { lazy, Suspense, type ReactNode } from "react";
import { STUDIES } from "../../studies/catalogue";
import { useSpoken } from "../parts/accessibility";
import { DataTable } from "../parts/data-table";
import { Hint, Paragraph, Section } from "../parts/layout";
import { Rows } from "../parts/rows";
import { SafetyNet } from "../parts/safety-net";
import { SheetButton } from "../parts/sheet-button";
import type { FinishedStudy } from "../state";
import { ProfitRow } from "../parts/profit-row";

const Chart = lazy(() => import(/* webpackChunkName: "chart" */ "./chart"));

export function Findings({ name, report }: FinishedStudy): ReactNode {
  const { title, finding, figure, detail, table, notes, plans = [] } = report;
  const featured = plans.filter((plan) => plan.featured);
  useSpoken(finding);
  const sheet = STUDIES[name].sheet;
  return (
    <>
      <Section title="Finding">
        <Paragraph>{finding}</Paragraph>
        {featured.length > 0 && (
          <Rows>
            {featured.map(({ label, point, gain, note }) => (
              <ProfitRow key={label} name={label} point={point} change={gain?.least} note={note} />
            ))}
          </Rows>
        )}
        {figure && (
          <SafetyNet message={`The chart could not be loaded. It is also on ${sheet}.`}>
            <Suspense fallback={<Spinner size="tiny" label="Drawing the chart" />}>
              <Chart figure={figure} />
            </Suspense>
          </SafetyNet>
        )}
        <SheetButton sheet={sheet} />
      </Section>
      {detail && (
        <Section title={detail.title}>
          <DataTable {...detail} />
        </Section>
      )}
      <Section title="Figures">
        <DataTable title={title} table={table} />
        {notes.map((note) => (
          <Hint key={note}>{note}</Hint>
        ))}
      </Section>
    </>
  );
}
