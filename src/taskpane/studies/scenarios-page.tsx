import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { counted } from "../../common/numbers";
import { scenarioRow, scenariosReport } from "../../report/comparison/scenarios";
import { SHEET_NAMES } from "../../report/sheets/names";
import { differenceRange } from "../../report/range";
import { caveat } from "../../report/words";
import type { ScenarioResult } from "../../answers/scenarios";
import { refresh } from "../actions/refresh";
import { openScenario } from "../actions/solve";
import { goToCells } from "../actions/workbook";
import { isOutdated } from "../outdated";
import { OutdatedBanner } from "../parts/banner";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { Paged, Rows } from "../parts/rows";
import { SheetButton } from "../parts/sheet-button";
import { usePane } from "../parts/use-pane";
import type { Inputs, ScenariosResult } from "../state";
import { ProfitRow } from "../parts/profit-row";

export const SCENARIOS_QUESTION = "How do my scenarios compare, side by side?";

export function ScenariosPage({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const result = usePane(({ scenarios }) => scenarios);
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  if (result && result.rows.length > 0) return <Comparison result={result} inputs={inputs} />;
  const count = inputs.reading.found.find(({ table }) => table === "Scenarios")?.rows ?? 0;
  return (
    <Section title="Scenarios">
      <Paragraph>{SCENARIOS_QUESTION}</Paragraph>
      <Hint>
        Each row of a sheet or table called Scenarios is one what-if. Its first column is headed
        Scenario, and the others are any settings, such as Model or Demand change.
      </Hint>
      {count > 0 && (
        <Buttons>
          <Button appearance="primary" disabledFocusable={busy} onClick={() => void refresh()}>
            Solve {counted(count, "scenario")}
          </Button>
        </Buttons>
      )}
    </Section>
  );
}

function Comparison({ result, inputs }: { result: ScenariosResult; inputs: Inputs }): ReactNode {
  const { rows, base, solvedFrom } = result;
  const { title, finding, notes } = scenariosReport(rows, base);
  return (
    <Section title={title}>
      {isOutdated(solvedFrom, inputs) && <OutdatedBanner remedy="Solve them again" run={refresh} />}
      <Paragraph>{finding}</Paragraph>
      <Hint>Profit, and its difference from the first. Select one to open its full results.</Hint>
      <Paged items={[...rows, base]}>
        {(shown) => (
          <Rows>
            {shown.map((scenario, index) => (
              <Scenario key={index} scenario={scenario} result={result} />
            ))}
          </Rows>
        )}
      </Paged>
      <Buttons>
        <SheetButton sheet={SHEET_NAMES.scenarios} />
      </Buttons>
      {notes.map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
    </Section>
  );
}

interface Props {
  readonly scenario: ScenarioResult;
  readonly result: ScenariosResult;
}

/** One with bad input leads to the cell at fault, and any other to its results. */
function Scenario({ scenario, result }: Props): ReactNode {
  const { answer, problems } = scenario;
  const row = scenarioRow(scenario);
  const [first] = result.rows;
  const area = problems[0]?.area;
  return (
    <ProfitRow
      name={row.name}
      point={row}
      change={first && scenario !== first ? differenceRange(row, scenarioRow(first)) : undefined}
      note={answer ? caveat(answer.outcome) : row.note}
      onClick={
        answer ? () => void openScenario(scenario, result) : area && (() => void goToCells(area))
      }
    />
  );
}
