import { Spinner } from "@fluentui/react-components";
import { lazy, Suspense, type ReactNode } from "react";
import { STUDY_SHEET_NAMES } from "../../report/sheet-names";
import { OPTIONS } from "../../report/study/compare";
import { caveat } from "../../report/words";
import type { CompareStudy } from "../../studies/results";
import { useSpoken } from "../parts/accessibility";
import { DataTable } from "../parts/data-table";
import { Hint, Paragraph, Section } from "../parts/layout";
import { Rows } from "../parts/rows";
import { SafetyNet } from "../parts/safety-net";
import { SheetButton } from "../parts/sheet-button";
import type { FinishedStudy } from "../state";
import { ProfitRow } from "./profit-row";

const Chart = lazy(() => import(/* webpackChunkName: "chart" */ "./chart"));

export function Findings({ result, report }: FinishedStudy): ReactNode {
  const { title, finding, figure, detail, table, notes } = report;
  useSpoken(finding);
  const sheet = STUDY_SHEET_NAMES[result.name];
  return (
    <>
      <Section title="Finding">
        <Paragraph>{finding}</Paragraph>
        {result.name === "compare" && <Options {...result} />}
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

/** The table has the options side by side, of which the pane has room for two. */
function Options({ points }: CompareStudy): ReactNode {
  return (
    <Rows>
      {points.map((point) => (
        <ProfitRow
          key={point.option}
          name={OPTIONS[point.option]}
          point={point}
          change={point.option === "current" ? undefined : point.gain}
          note={caveat(point)}
        />
      ))}
    </Rows>
  );
}
